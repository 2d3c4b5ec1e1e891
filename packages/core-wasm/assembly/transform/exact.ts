// Any kind of coordinates to any other, through geocentric ones, a block at a time.
import { BLOCK_POINTS, X, Y, YEARS, Z } from './block';
import { geocentricFromNormal, geodeticFromNormal, normalFromGeocentric, normalFromGeodetic } from './ellipsoid';
import * as layout from './layout';
import { field, INPUT, mapped, OUTPUT, PROGRAM } from './program';
import { FALSE_EASTING_M, normalFromUtm, utmFromNormal } from './utm';

@inline function isOffGrid(side: usize, easting: f64, northing: f64): bool {
  const pastPole = abs(northing - field(side, layout.FALSE_NORTHING)) > field(side, layout.GRID_RADIUS) * (Math.PI / 2) + 1;
  return pastPole || abs(easting - FALSE_EASTING_M) > field(PROGRAM, layout.GRID_REACH);
}

@inline function isRefused(kind: i32, x: f64, y: f64, z: f64): bool {
  if (kind == layout.GEOCENTRIC) {
    const squared = x * x + y * y + z * z;
    return squared < field(PROGRAM, layout.LEAST_RADIUS_SQUARED) || squared > field(PROGRAM, layout.MOST_RADIUS_SQUARED);
  }
  if (z < field(PROGRAM, layout.LEAST_HEIGHT) || z > field(PROGRAM, layout.MOST_HEIGHT)) return true;
  return kind == layout.GEODETIC ? abs(x) > 360 || abs(y) > 90 : isOffGrid(INPUT, x, y);
}

/** Fills the columns up to the first point to refuse, and returns how many points that is. */
function gather(kind: i32, inPtr: usize, epochsPtr: usize, epochStep: usize, count: i32): i32 {
  let taken = 0;
  for (; taken < count; taken++, inPtr += 24, epochsPtr += epochStep) {
    const x = load<f64>(inPtr), y = load<f64>(inPtr, 8), z = load<f64>(inPtr, 16), epoch = load<f64>(epochsPtr);
    if (!(epoch >= field(PROGRAM, layout.FIRST_EPOCH) && epoch <= field(PROGRAM, layout.LAST_EPOCH)) || isRefused(kind, x, y, z)) break;
    const at = <usize>taken << 3;
    store<f64>(X + at, x);
    store<f64>(Y + at, y);
    store<f64>(Z + at, z);
    store<f64>(YEARS + at, epoch - field(PROGRAM, layout.REFERENCE_EPOCH));
  }
  return taken;
}

function applyMap(bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(X + at), y = v128.load(Y + at), z = v128.load(Z + at), years = v128.load(YEARS + at);
    v128.store(X + at, mapped(0, years, x, y, z));
    v128.store(Y + at, mapped(4, years, x, y, z));
    v128.store(Z + at, mapped(8, years, x, y, z));
  }
}

function scatter(inKind: i32, outKind: i32, inPtr: usize, outPtr: usize, count: i32): i32 {
  const keepsTurn = inKind == layout.GEODETIC && outKind == layout.GEODETIC;
  for (let done = 0; done < count; done++, inPtr += 24, outPtr += 24) {
    const at = <usize>done << 3, y = load<f64>(Y + at);
    let x = load<f64>(X + at);
    if (outKind == layout.UTM && isOffGrid(OUTPUT, x, y)) return done;
    // A longitude that came in as 270° goes out as 270°.
    if (keepsTurn && abs(load<f64>(inPtr)) > 180) x += 360 * nearest((load<f64>(inPtr) - x) / 360);
    store<f64>(outPtr, x);
    store<f64>(outPtr, y, 8);
    store<f64>(outPtr, load<f64>(Z + at), 16);
  }
  return count;
}

/** Returns how many points it did: it stops at the first to refuse. */
export function transformExactly(inPtr: usize, outPtr: usize, epochsPtr: usize, epochStep: usize, count: i32): i32 {
  const inKind = <i32>field(INPUT, layout.KIND), outKind = <i32>field(OUTPUT, layout.KIND);
  let done = 0;
  while (done < count) {
    const wanted = min(BLOCK_POINTS, count - done), offset = <usize>done * 24;
    const taken = gather(inKind, inPtr + offset, epochsPtr + done * epochStep, epochStep, wanted);
    // An odd point shares its pair with whatever the column held; lanes never mix.
    const bytes = <usize>((taken + 1) & ~1) << 3;
    if (inKind == layout.GEODETIC) normalFromGeodetic(bytes);
    if (inKind == layout.UTM) normalFromUtm(bytes);
    if (inKind != layout.GEOCENTRIC) geocentricFromNormal(bytes);
    applyMap(bytes);
    if (outKind != layout.GEOCENTRIC) normalFromGeocentric(bytes);
    if (outKind == layout.GEODETIC) geodeticFromNormal(bytes);
    if (outKind == layout.UTM) utmFromNormal(bytes);
    const stored = scatter(inKind, outKind, inPtr + offset, outPtr + offset, taken);
    done += stored;
    if (stored < wanted) break;
  }
  return done;
}
