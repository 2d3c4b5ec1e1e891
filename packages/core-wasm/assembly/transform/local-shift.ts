// Geodetic in and out without the round trip, four points at a time in single precision.
// core-ts/src/engine/ts/local-shift.ts derives the method and its error bound, and rounds exactly as this does.
import { both, entry, firsts, pinned, seconds, sub, thirds } from './lanes';
import * as layout from './layout';
import { field, PROGRAM } from './program';

const CONSTANTS: usize = memory.data<f32>([
  0.017453292444873352, -8.8609569215849e-7, 1.3495557643487355e-11, -9.772473620781937e-17, 3.914911781139421e-22,
  0.5, 1.0, 0.375, 90.0, 180.0, 0.005555555555555556, 57.29577951308232, 360.0,
]);
const HALF = 5, ONE = 6, THREE_EIGHTHS = 7, QUARTER_TURN = 8, HALF_TURN = 9, PER_HALF_TURN = 10, DEG_PER_RAD = 11, TURN = 12;
/** The program from SHIFT on, as floats. */
const SINGLES: usize = memory.data((layout.PROGRAM_LENGTH - layout.SHIFT) * 4, 16);

// The work is done in short passes over a block, since the processor cannot overlap the turns of one long chain.
// A record holds what the passes hand on for four points, at these offsets.
const SIN_LON = 0, COS_LON = 16, SIN_LAT = 32, COS_LAT = 48, HEIGHT = 64, YEARS = 80, FROM_AXIS = 96, MERIDIAN = 112, Z = 128;
const EAST = 144, RADIAL = 160, POLAR = 176, D_LON = 192, NORTH = 208, UP = 224;
const RECORD_BYTES = 240, MOST_RECORDS = 32;
const RECORDS: usize = memory.data(MOST_RECORDS * RECORD_BYTES, 16);

@inline function plus(a: v128, b: v128): v128 { return f32x4.add(a, b); }
@inline function minus(a: v128, b: v128): v128 { return f32x4.sub(a, b); }
@inline function times(a: v128, b: v128): v128 { return f32x4.mul(a, b); }
@inline function plusTimes(a: v128, b: v128, c: v128): v128 { return plus(a, times(b, c)); }
@inline function constant(index: i32): v128 { return v128.load32_splat(CONSTANTS + index * 4); }
@inline function single(index: i32): v128 { return v128.load32_splat(SINGLES + (index - layout.SHIFT) * 4); }
@inline function term(index: i32): v128 { return single(layout.LOCAL_TERMS + index); }

@inline function narrow(low: v128, high: v128): v128 {
  return f64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

@inline function sine(deg: v128): v128 {
  const squared = times(deg, deg);
  const inner = plusTimes(constant(2), squared, plusTimes(constant(3), squared, constant(4)));
  return times(deg, plusTimes(constant(0), squared, plusTimes(constant(1), squared, inner)));
}

@inline function coefficient(index: i32, years: v128): v128 {
  return plusTimes(single(layout.SHIFT + index), years, single(layout.RATE + index));
}

@inline function shift(row: i32, years: v128, x: v128, y: v128, z: v128): v128 {
  const first = plusTimes(coefficient(row, years), coefficient(row + 1, years), x);
  return plusTimes(plusTimes(first, coefficient(row + 2, years), y), coefficient(row + 3, years), z);
}

@inline function addTo(outPtr: usize, inPtr: usize, offset: usize, lowTwo: v128): void {
  v128.store(outPtr + offset, f64x2.add(v128.load(inPtr + offset), f64x2.promote_low_f32x4(lowTwo)));
}

export function loadLocalShift(): void {
  for (let i = layout.SHIFT; i < layout.PROGRAM_LENGTH; i++) store<f32>(SINGLES + (i - layout.SHIFT) * 4, <f32>field(PROGRAM, i));
}

/** Fills a record for every four points, up to the first four of which one is outside the domain. Returns their end. */
function findSines(inPtr: usize, epochsPtr: usize, epochStep: usize, end: usize): usize {
  let at = RECORDS;
  for (; at < end; at += RECORD_BYTES, inPtr += 96, epochsPtr += 4 * epochStep) {
    const a = v128.load(inPtr), b = v128.load(inPtr, 16), c = v128.load(inPtr, 32);
    const d = v128.load(inPtr, 48), e = v128.load(inPtr, 64), f = v128.load(inPtr, 80);
    const latLow = seconds(a, c), latHigh = seconds(d, f);
    const lon = narrow(firsts(a, b), firsts(d, e)), lat = narrow(latLow, latHigh), height = narrow(thirds(b, c), thirds(e, f));
    const colat = narrow(sub(both(90), f64x2.abs(latLow)), sub(both(90), f64x2.abs(latHigh)));
    const reference = entry(PROGRAM, layout.REFERENCE_EPOCH);
    const years = narrow(sub(v128.load(epochsPtr), reference), sub(v128.load(epochsPtr, 16), reference));
    v128.store(at, height, HEIGHT);
    v128.store(at, years, YEARS);

    const awayFromSeam = f32x4.gt(f32x4.abs(minus(f32x4.abs(lon), constant(HALF_TURN))), f32x4.splat(<f32>layout.LOCAL_ANTIMERIDIAN_DEG));
    let inside = v128.and(awayFromSeam, f32x4.le(f32x4.abs(lon), constant(TURN)));
    inside = v128.and(inside, f32x4.le(f32x4.abs(lat), f32x4.splat(<f32>layout.LOCAL_MOST_LAT_DEG)));
    inside = v128.and(inside, f32x4.le(f32x4.abs(height), f32x4.splat(<f32>layout.LOCAL_MOST_HEIGHT_M)));
    if (!i32x4.all_true(v128.and(inside, f32x4.le(f32x4.abs(years), term(layout.LOCAL_YEARS))))) break;

    const halfTurns = f32x4.nearest(times(lon, constant(PER_HALF_TURN)));
    const reduced = minus(lon, times(halfTurns, constant(HALF_TURN)));
    // Of 0, ±1 and ±2, only ±1 has the lowest exponent bit set. Moved to the top, that bit flips a sign.
    const flip = i32x4.shl(halfTurns, 8);
    v128.store(at, v128.xor(sine(reduced), flip), SIN_LON);
    v128.store(at, v128.xor(sine(minus(constant(QUARTER_TURN), f32x4.abs(reduced))), flip), COS_LON);
    v128.store(at, sine(lat), SIN_LAT);
    v128.store(at, sine(colat), COS_LAT);
  }
  return at;
}

function findPositions(end: usize): void {
  for (let at = RECORDS; at < end; at += RECORD_BYTES) {
    const sinLat = v128.load(at, SIN_LAT), height = v128.load(at, HEIGHT);
    const w = times(term(layout.LOCAL_E2), times(sinLat, sinLat));
    const stretch = plusTimes(constant(ONE), w, plusTimes(constant(HALF), w, constant(THREE_EIGHTHS)));
    const normal = times(term(layout.LOCAL_SEMI_MAJOR), stretch);
    const polar = minus(normal, times(normal, term(layout.LOCAL_E2)));
    v128.store(at, times(plus(normal, height), v128.load(at, COS_LAT)), FROM_AXIS);
    v128.store(at, plusTimes(height, polar, times(stretch, stretch)), MERIDIAN);
    v128.store(at, times(plus(polar, height), sinLat), Z);
  }
}

function findShifts(end: usize): void {
  for (let at = RECORDS; at < end; at += RECORD_BYTES) {
    const sinLon = v128.load(at, SIN_LON), cosLon = v128.load(at, COS_LON), years = v128.load(at, YEARS);
    const fromAxis = v128.load(at, FROM_AXIS);
    const x = times(fromAxis, cosLon), y = times(fromAxis, sinLon), z = v128.load(at, Z);
    v128.store(at, shift(8, years, x, y, z), POLAR);
    const dx = pinned(shift(0, years, x, y, z)), dy = shift(4, years, x, y, z);
    v128.store(at, minus(times(cosLon, dy), times(sinLon, dx)), EAST);
    v128.store(at, plusTimes(times(cosLon, dx), sinLon, dy), RADIAL);
  }
}

function findAngles(end: usize): void {
  for (let at = RECORDS; at < end; at += RECORD_BYTES) {
    const sinLat = v128.load(at, SIN_LAT), cosLat = v128.load(at, COS_LAT), s2 = times(sinLat, sinLat);
    const east = v128.load(at, EAST), radial = v128.load(at, RADIAL), dz = v128.load(at, POLAR);
    const dLon = f32x4.div(east, plus(v128.load(at, FROM_AXIS), radial));
    const outward = plusTimes(radial, times(constant(HALF), east), dLon);
    const northTerm = plusTimes(term(layout.LOCAL_NORTH_TERM), s2, term(layout.LOCAL_NORTH_TERM_S2));
    const north = plusTimes(minus(times(cosLat, dz), times(sinLat, outward)), times(sinLat, cosLat), northTerm);
    const upTerm = plusTimes(term(layout.LOCAL_UP_TERM), s2, plusTimes(term(layout.LOCAL_UP_TERM_S2), s2, term(layout.LOCAL_UP_TERM_S4)));
    const up = plus(plusTimes(times(cosLat, outward), sinLat, dz), upTerm);
    v128.store(at, dLon, D_LON);
    v128.store(at, north, NORTH);
    v128.store(at, up, UP);
  }
}

function addShifts(inPtr: usize, outPtr: usize, end: usize): void {
  for (let at = RECORDS; at < end; at += RECORD_BYTES, inPtr += 96, outPtr += 96) {
    const north = v128.load(at, NORTH), up = v128.load(at, UP);
    const dLat = f32x4.div(north, plus(v128.load(at, MERIDIAN), up));
    const u = times(v128.load(at, D_LON), constant(DEG_PER_RAD)), v = times(dLat, constant(DEG_PER_RAD));
    const dh = plusTimes(up, times(constant(HALF), north), dLat);
    addTo(outPtr, inPtr, 0, f32x4.shuffle(u, v, 0, 4, 1, 5));
    addTo(outPtr, inPtr, 16, f32x4.shuffle(dh, u, 0, 5, 0, 5));
    addTo(outPtr, inPtr, 32, f32x4.shuffle(v, dh, 1, 5, 1, 5));
    addTo(outPtr, inPtr, 48, f32x4.shuffle(u, v, 2, 6, 3, 7));
    addTo(outPtr, inPtr, 64, f32x4.shuffle(dh, u, 2, 7, 2, 7));
    addTo(outPtr, inPtr, 80, f32x4.shuffle(v, dh, 3, 7, 3, 7));
  }
}

/** Returns how many points it did: it stops at the first four of which one is outside the method's domain. */
export function shiftLocally(inPtr: usize, outPtr: usize, epochsPtr: usize, epochStep: usize, count: i32): i32 {
  let done = 0;
  while (done + 4 <= count) {
    const offset = <usize>done * 24, wanted = RECORDS + RECORD_BYTES * min(MOST_RECORDS, (count - done) >> 2);
    const end = findSines(inPtr + offset, epochsPtr + done * epochStep, epochStep, wanted);
    findPositions(end);
    findShifts(end);
    findAngles(end);
    addShifts(inPtr + offset, outPtr + offset, end);
    done += 4 * <i32>((end - RECORDS) / RECORD_BYTES);
    if (end < wanted) break;
  }
  return done;
}
