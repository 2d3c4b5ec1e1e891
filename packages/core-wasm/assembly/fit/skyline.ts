// Cholesky factorisation of a matrix in skyline form. geometry/symmetric.ts describes the form, and is the same in TypeScript.

export function dot(aPtr: usize, bPtr: usize, length: i32): f64 {
  let low = f64x2.splat(0), high = low;
  let k = 0;
  for (; k + 4 <= length; k += 4, aPtr += 32, bPtr += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(aPtr), v128.load(bPtr)));
    high = f64x2.add(high, f64x2.mul(v128.load(aPtr, 16), v128.load(bPtr, 16)));
  }
  const lanes = f64x2.add(low, high);
  let sum = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  for (; k < length; k++, aPtr += 8, bPtr += 8) sum += load<f64>(aPtr) * load<f64>(bPtr);
  return sum;
}

function diagonalAt(indexPtr: usize, row: i32): i32 {
  return load<i32>(indexPtr + <usize>row * 4);
}

function firstColumn(indexPtr: usize, row: i32): i32 {
  return row == 0 ? 0 : row + 1 - (diagonalAt(indexPtr, row) - diagonalAt(indexPtr, row - 1));
}

function elementPtr(indexPtr: usize, valuesPtr: usize, row: i32, column: i32): usize {
  return valuesPtr + <usize>(diagonalAt(indexPtr, row) - row + column) * 8;
}

/** Replaces the matrix by its lower factor. False unless it is positive definite. */
export function cholesky(indexPtr: usize, valuesPtr: usize, size: i32, leastPivot: f64): bool {
  for (let i = 0; i < size; i++) {
    const first = firstColumn(indexPtr, i);
    for (let j = first; j <= i; j++) {
      const from = max(first, firstColumn(indexPtr, j));
      const ptr = elementPtr(indexPtr, valuesPtr, i, j);
      const known = dot(elementPtr(indexPtr, valuesPtr, i, from), elementPtr(indexPtr, valuesPtr, j, from), j - from);
      const rest = load<f64>(ptr) - known;
      if (j == i && !(rest > leastPivot * abs(load<f64>(ptr)))) return false;
      store<f64>(ptr, j == i ? sqrt(rest) : rest / load<f64>(elementPtr(indexPtr, valuesPtr, j, j)));
    }
  }
  return true;
}

export function forwardSubstitute(indexPtr: usize, valuesPtr: usize, size: i32, vectorPtr: usize): void {
  for (let i = 0; i < size; i++) {
    const from = firstColumn(indexPtr, i);
    const ptr = vectorPtr + <usize>i * 8;
    const known = dot(elementPtr(indexPtr, valuesPtr, i, from), vectorPtr + <usize>from * 8, i - from);
    store<f64>(ptr, (load<f64>(ptr) - known) / load<f64>(elementPtr(indexPtr, valuesPtr, i, i)));
  }
}
