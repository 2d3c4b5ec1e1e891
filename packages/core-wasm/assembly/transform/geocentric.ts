// Geocentric in and out, in one pass over memory. Each function returns how many points it did: it stops at the
// first pair with a point to refuse, and leaves an odd last point.
import { both, entry, firsts, seconds, storePair, sub, thirds } from './lanes';
import { MAP, RATE, REFERENCE_EPOCH } from './layout';
import { applyRow, field, hasBadRadius, isBadEpoch, mapped, PROGRAM } from './program';

const AT_EPOCH: usize = memory.data(12 * 8, 16);

export function geocentricAtEpoch(inPtr: usize, outPtr: usize, epoch: f64, count: i32): i32 {
  if (v128.any_true(isBadEpoch(both(epoch)))) return 0;
  const years = epoch - field(PROGRAM, REFERENCE_EPOCH);
  for (let i = 0; i < 12; i++) store<f64>(AT_EPOCH + i * 8, field(PROGRAM, MAP + i) + years * field(PROGRAM, RATE + i));
  const tx = entry(AT_EPOCH, 0), xx = entry(AT_EPOCH, 1), xy = entry(AT_EPOCH, 2), xz = entry(AT_EPOCH, 3);
  const ty = entry(AT_EPOCH, 4), yx = entry(AT_EPOCH, 5), yy = entry(AT_EPOCH, 6), yz = entry(AT_EPOCH, 7);
  const tz = entry(AT_EPOCH, 8), zx = entry(AT_EPOCH, 9), zy = entry(AT_EPOCH, 10), zz = entry(AT_EPOCH, 11);
  let done = 0;
  for (; done + 2 <= count; done += 2, inPtr += 48, outPtr += 48) {
    const a = v128.load(inPtr), b = v128.load(inPtr, 16), c = v128.load(inPtr, 32);
    const x = firsts(a, b), y = seconds(a, c), z = thirds(b, c);
    if (v128.any_true(hasBadRadius(x, y, z))) break;
    storePair(outPtr, applyRow(tx, xx, xy, xz, x, y, z), applyRow(ty, yx, yy, yz, x, y, z), applyRow(tz, zx, zy, zz, x, y, z));
  }
  return done;
}

export function geocentricAtEpochs(inPtr: usize, outPtr: usize, epochsPtr: usize, count: i32): i32 {
  let done = 0;
  for (; done + 2 <= count; done += 2, inPtr += 48, outPtr += 48, epochsPtr += 16) {
    const a = v128.load(inPtr), b = v128.load(inPtr, 16), c = v128.load(inPtr, 32);
    const x = firsts(a, b), y = seconds(a, c), z = thirds(b, c);
    const epoch = v128.load(epochsPtr);
    if (v128.any_true(v128.or(hasBadRadius(x, y, z), isBadEpoch(epoch)))) break;
    const years = sub(epoch, entry(PROGRAM, REFERENCE_EPOCH));
    storePair(outPtr, mapped(0, years, x, y, z), mapped(4, years, x, y, z), mapped(8, years, x, y, z));
  }
  return done;
}
