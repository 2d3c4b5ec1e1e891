// The classical solution, with the whole covariance matrix: slow, plain, and independent of the filter.

export function cholesky(matrix) {
  const factor = matrix.map((row) => new Float64Array(row.length));
  for (let i = 0; i < matrix.length; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i][j];
      for (let k = 0; k < j; k++) sum -= factor[i][k] * factor[j][k];
      factor[i][j] = i === j ? Math.sqrt(sum) : sum / factor[j][j];
    }
  }
  return factor;
}

export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const logDeterminant = (factor) => factor.reduce((sum, row, i) => sum + 2 * Math.log(row[i]), 0);

export function whiten(factor, values) {
  const whitened = [];
  values.forEach((value, i) => whitened.push((value - dot(whitened, factor[i])) / factor[i][i]));
  return whitened;
}

/**
 * The covariance of white noise and of daily power-law noise with unit driving variance that has always been running.
 * Such noise has no variance of its own, but its differences do (Hosking 1981), and a fit with an intercept sees only
 * those. So this is the covariance of its departure from a day before the first.
 */
export function powerLawCovariance(days, index, whiteVariance) {
  const d = -index / 2 - 1;
  // The variance of the first difference is the mean of its spectrum.
  let [lagged, samples] = [0, 20_000];
  for (let k = 0; k < samples; k++) lagged += (2 * Math.sin((Math.PI * (k + 0.5)) / samples / 2)) ** (-2 * d) / samples;
  const variogram = [0];
  for (let lag = 0, slope = lagged; lag <= days.at(-1) - days[0]; lag++) {
    variogram.push(variogram[lag] + slope);
    lagged *= (lag + d) / (lag + 1 - d);
    slope += 2 * lagged;
  }
  const from = (day) => variogram[day - days[0] + 1];
  return days.map((a) =>
    days.map((b) => (from(a) + from(b) - variogram[Math.abs(a - b)]) / 2 + (a === b ? whiteVariance : 0)),
  );
}

/** Generalised least squares. Returns the last column's coefficient and sigma, and the restricted deviance. */
export function denseFit(covariance, columns, values) {
  const factor = cholesky(covariance);
  const [data, ...design] = [values, ...columns].map((column) => whiten(factor, column));
  const normal = cholesky(design.map((a) => design.map((b) => dot(a, b))));
  const projections = whiten(
    normal,
    design.map((column) => dot(column, data)),
  );
  const freedom = values.length - columns.length;
  const variance = (dot(data, data) - dot(projections, projections)) / freedom;
  const pivot = normal.at(-1).at(-1);
  return {
    value: projections.at(-1) / pivot,
    sigma: Math.sqrt(variance) / pivot,
    deviance: freedom * Math.log(variance) + logDeterminant(factor) + logDeterminant(normal),
  };
}
