// Weighted least squares for rows in groups, each with an offset that is eliminated, on a skyline normal matrix.
// The host's engine/adjustment.ts describes the arrays.

const SHARED = 9;
/** A pivot this small beside its diagonal entry is rounding error. */
const LEAST_PIVOT = 1e-15;

const MEAN = memory.data(8 * SHARED, 8);
const CENTRED = memory.data(8 * SHARED, 8);
const BLOCK = memory.data(8 * SHARED * SHARED, 8);

let groups = 0;
let startsPtr: usize = 0;
let sharedPtr: usize = 0;
let ownPtr: usize = 0;
let coefficientsPtr: usize = 0;
let observedPtr: usize = 0;
let unknowns = 0;
let firstColumnPtr: usize = 0;
let rowAtPtr: usize = 0;

export function useRows(count: i32, starts: usize, shared: usize, own: usize, coefficients: usize, observed: usize): void {
  groups = count;
  startsPtr = starts;
  sharedPtr = shared;
  ownPtr = own;
  coefficientsPtr = coefficients;
  observedPtr = observed;
}

export function useSkyline(count: i32, firstColumn: usize, rowAt: usize): void {
  unknowns = count;
  firstColumnPtr = firstColumn;
  rowAtPtr = rowAt;
}

function integer(ptr: usize, at: i32): i32 {
  return load<i32>(ptr + ((at as usize) << 2));
}

function real(ptr: usize, at: i32): f64 {
  return load<f64>(ptr + ((at as usize) << 3));
}

function put(ptr: usize, at: i32, value: f64): void {
  store<f64>(ptr + ((at as usize) << 3), value);
}

function bump(ptr: usize, at: i32, value: f64): void {
  inline.always(put(ptr, at, real(ptr, at) + value));
}

function entry(i: i32, j: i32): i32 {
  return integer(rowAtPtr, max(i, j)) + min(i, j);
}

function accumulateGroup(group: i32, weightsPtr: usize, normalPtr: usize, rightPtr: usize): void {
  const start = integer(startsPtr, group);
  const end = integer(startsPtr, group + 1);
  const columnsPtr = sharedPtr + ((group * SHARED) << 2);
  let total = 0.0;
  let meanObserved = 0.0;
  for (let k = 0; k < SHARED; k++) put(MEAN, k, 0);
  for (let row = start; row < end; row++) {
    const weight = real(weightsPtr, row);
    total += weight;
    meanObserved += weight * real(observedPtr, row);
    for (let k = 0; k < SHARED; k++) inline.always(bump(MEAN, k, weight * real(coefficientsPtr, row * SHARED + k)));
  }
  if (total == 0) return;
  meanObserved /= total;
  for (let k = 0; k < SHARED; k++) put(MEAN, k, real(MEAN, k) / total);

  // Eliminating the offset is taking the weighted mean from every column.
  memory.fill(BLOCK, 0, 8 * SHARED * SHARED);
  for (let row = start; row < end; row++) {
    const weight = real(weightsPtr, row);
    const own = integer(ownPtr, row);
    const value = real(observedPtr, row) - meanObserved;
    for (let k = 0; k < SHARED; k++) {
      const centred = real(coefficientsPtr, row * SHARED + k) - real(MEAN, k);
      const weighted = weight * centred;
      const column = integer(columnsPtr, k);
      put(CENTRED, k, centred);
      for (let l = 0; l <= k; l++) inline.always(bump(BLOCK, k * SHARED + l, weighted * real(CENTRED, l)));
      inline.always(bump(normalPtr, entry(column, own), weighted));
      inline.always(bump(rightPtr, column, weighted * value));
    }
    bump(rightPtr, own, weight * value);
    bump(normalPtr, entry(own, own), weight);
    const share = weight / total;
    for (let other = start; other <= row; other++) {
      inline.always(bump(normalPtr, entry(own, integer(ownPtr, other)), -share * real(weightsPtr, other)));
    }
  }
  for (let k = 0; k < SHARED; k++) {
    for (let l = 0; l <= k; l++) {
      inline.always(bump(normalPtr, entry(integer(columnsPtr, k), integer(columnsPtr, l)), real(BLOCK, k * SHARED + l)));
    }
  }
}

/** Turns row `i` of the matrix into that of its Cholesky factor, and substitutes forwards in the vector. */
function factorRow(i: i32, matrixPtr: usize, vectorPtr: usize): bool {
  const first = integer(firstColumnPtr, i);
  const rowI = integer(rowAtPtr, i);
  let forward = real(vectorPtr, i);
  for (let j = first; j <= i; j++) {
    const rowJ = integer(rowAtPtr, j);
    let sum = real(matrixPtr, rowI + j);
    for (let k = max(first, integer(firstColumnPtr, j)); k < j; k++) {
      sum -= real(matrixPtr, rowI + k) * real(matrixPtr, rowJ + k);
    }
    if (j == i && !(sum > LEAST_PIVOT * real(matrixPtr, rowI + i))) return false;
    put(matrixPtr, rowI + j, j < i ? sum / real(matrixPtr, rowJ + j) : sqrt(sum));
    if (j < i) forward -= real(matrixPtr, rowI + j) * real(vectorPtr, j);
  }
  put(vectorPtr, i, forward / real(matrixPtr, rowI + i));
  return true;
}

function findResiduals(group: i32, weightsPtr: usize, solutionPtr: usize, residualsPtr: usize): void {
  const start = integer(startsPtr, group);
  const end = integer(startsPtr, group + 1);
  let total = 0.0;
  let weighted = 0.0;
  let plain = 0.0;
  for (let row = start; row < end; row++) {
    let residual = real(observedPtr, row) - real(solutionPtr, integer(ownPtr, row));
    for (let k = 0; k < SHARED; k++) {
      residual -= real(coefficientsPtr, row * SHARED + k) * real(solutionPtr, integer(sharedPtr, group * SHARED + k));
    }
    put(residualsPtr, row, residual);
    total += real(weightsPtr, row);
    weighted += real(weightsPtr, row) * residual;
    plain += residual;
  }
  const offset = total > 0 ? weighted / total : plain / ((end - start) as f64);
  for (let row = start; row < end; row++) bump(residualsPtr, row, -offset);
}

/**
 * The matrix comes with the constraints and leaves as the factor; the vector comes as zeros and leaves as the solution.
 * The work is in many short calls, since a running function keeps the unoptimised code that it started with.
 */
export function adjust(weightsPtr: usize, matrixPtr: usize, vectorPtr: usize, residualsPtr: usize): bool {
  for (let group = 0; group < groups; group++) accumulateGroup(group, weightsPtr, matrixPtr, vectorPtr);
  for (let i = 0; i < unknowns; i++) if (!factorRow(i, matrixPtr, vectorPtr)) return false;
  for (let i = unknowns - 1; i >= 0; i--) {
    const row = integer(rowAtPtr, i);
    const value = real(vectorPtr, i) / real(matrixPtr, row + i);
    put(vectorPtr, i, value);
    for (let j = integer(firstColumnPtr, i); j < i; j++) bump(vectorPtr, j, -real(matrixPtr, row + j) * value);
  }
  for (let group = 0; group < groups; group++) findResiduals(group, weightsPtr, vectorPtr, residualsPtr);
  return true;
}
