// Geocentric in and out, in one pass over memory. Each function returns how many points it did: it stops at the
// first pair with a point to refuse, and leaves an odd last point.
import { add, addMul, both, entry, firsts, seconds, storePair, sub, thirds } from './lanes';
import { RATE, REFERENCE_EPOCH, SHIFT } from './layout';
import { field, hasBadRadius, isBadEpoch, mapped, PROGRAM } from './program';

const AT_EPOCH: usize = memory.data(12 * 8, 16);

@inline function shifted(own: v128, row: i32, x: v128, y: v128, z: v128): v128 {
  const first = addMul(entry(AT_EPOCH, row), entry(AT_EPOCH, row + 1), x);
  return add(own, addMul(addMul(first, entry(AT_EPOCH, row + 2), y), entry(AT_EPOCH, row + 3), z));
}

export function geocentricAtEpoch(inPtr: usize, outPtr: usize, epoch: f64, count: i32): i32 {
  if (v128.any_true(isBadEpoch(both(epoch)))) return 0;
  const years = epoch - field(PROGRAM, REFERENCE_EPOCH);
  for (let i = 0; i < 12; i++) store<f64>(AT_EPOCH + i * 8, field(PROGRAM, SHIFT + i) + years * field(PROGRAM, RATE + i));
  let done = 0;
  for (; done + 2 <= count; done += 2, inPtr += 48, outPtr += 48) {
    const a = v128.load(inPtr), b = v128.load(inPtr, 16), c = v128.load(inPtr, 32);
    const x = firsts(a, b), y = seconds(a, c), z = thirds(b, c);
    if (v128.any_true(hasBadRadius(x, y, z))) break;
    storePair(outPtr, shifted(x, 0, x, y, z), shifted(y, 4, x, y, z), shifted(z, 8, x, y, z));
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
    storePair(outPtr, mapped(x, 0, years, x, y, z), mapped(y, 4, years, x, y, z), mapped(z, 8, years, x, y, z));
  }
  return done;
}
