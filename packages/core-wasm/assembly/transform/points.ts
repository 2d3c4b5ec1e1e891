// Picks the method for each point. The choice depends on the point alone, never on its neighbours.
import { transformExactly } from './exact';
import { geocentricAtEpoch, geocentricAtEpochs } from './geocentric';
import { GEOCENTRIC, GEODETIC, KIND } from './layout';
import { shiftLocally } from './local-shift';
import { field, INPUT, OUTPUT } from './program';

const FOUR_POINTS: usize = memory.data(96, 16);
const FOUR_EPOCHS: usize = memory.data(32, 16);
const ONE_EPOCH: usize = memory.data(32, 16);

@inline function fillFour(ptr: usize, value: f64): void {
  v128.store(ptr, f64x2.splat(value));
  v128.store(ptr, f64x2.splat(value), 16);
}

@inline function copyPoint(toPtr: usize, fromPtr: usize): void {
  v128.store(toPtr, v128.load(fromPtr));
  store<f64>(toPtr, load<f64>(fromPtr, 16), 16);
}

function oneGeodetic(inPtr: usize, outPtr: usize, epochPtr: usize): bool {
  for (let i = 0; i < 4; i++) copyPoint(FOUR_POINTS + i * 24, inPtr);
  fillFour(FOUR_EPOCHS, load<f64>(epochPtr));
  if (shiftLocally(FOUR_POINTS, FOUR_POINTS, FOUR_EPOCHS, 8, 4) == 0) return transformExactly(inPtr, outPtr, epochPtr, 0, 1) == 1;
  copyPoint(outPtr, FOUR_POINTS);
  return true;
}

function geodetic(inPtr: usize, outPtr: usize, epochsPtr: usize, epochStep: usize, count: i32): i32 {
  let done = 0;
  while (done < count) {
    done += shiftLocally(inPtr + <usize>done * 24, outPtr + <usize>done * 24, epochsPtr + done * epochStep, epochStep, count - done);
    for (const end = min(done + 4, count); done < end; done++) {
      if (!oneGeodetic(inPtr + <usize>done * 24, outPtr + <usize>done * 24, epochsPtr + done * epochStep)) return done;
    }
  }
  return done;
}

/**
 * Runs the program on `count` points, at the epochs at `epochsPtr`, or all at `epoch` if that pointer is 0.
 * The output may be the input. Returns how many points it did, which is the index of the first one refused.
 */
export function transformPoints(inPtr: usize, outPtr: usize, epochsPtr: usize, epoch: f64, count: i32): i32 {
  const inKind = <i32>field(INPUT, KIND), outKind = <i32>field(OUTPUT, KIND);
  const epochStep: usize = epochsPtr ? 8 : 0;
  if (!epochsPtr) fillFour((epochsPtr = ONE_EPOCH), epoch);
  if (inKind == GEODETIC && outKind == GEODETIC) return geodetic(inPtr, outPtr, epochsPtr, epochStep, count);
  let done = 0;
  if (inKind == GEOCENTRIC && outKind == GEOCENTRIC && count > 1) {
    done = epochStep ? geocentricAtEpochs(inPtr, outPtr, epochsPtr, count) : geocentricAtEpoch(inPtr, outPtr, epoch, count);
  }
  return done + transformExactly(inPtr + <usize>done * 24, outPtr + <usize>done * 24, epochsPtr + done * epochStep, epochStep, count - done);
}
