// Series with a planted truth. Nothing here comes from the code under test.

export const FIRST_MJD = 55_197.5;
/** East, north and up: white noise in mm, and flicker noise in mm/yr^¼. */
export const WHITE_MM = [1, 1, 3.5];
export const FLICKER = [3.5, 3.5, 12];

/** Marsaglia's xorshift128, and Box and Muller's normal variates. */
export function randomSource(seed) {
  let [x, y, z, w] = [seed + 123_456_789, 362_436_069, 521_288_629, Math.imul(seed + 1, 88_675_123)];
  function uniform(low = 0, high = 1) {
    const t = x ^ (x << 11);
    [x, y, z, w] = [y, z, w, w ^ (w >>> 19) ^ t ^ (t >>> 8)];
    return low + ((high - low) * ((w >>> 0) + 0.5)) / 2 ** 32;
  }
  for (let warming = 0; warming < 30; warming++) uniform();
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

/** Exact daily power-law noise, by Hosking's (1981) fractional differences. `amplitude` is in mm/yr^(−index/4). */
export function powerLawNoise(random, days, amplitude, index = -1) {
  const response = new Float64Array(days).fill(amplitude * 365.25 ** (index / 4));
  for (let k = 1; k < days; k++) response[k] = (response[k - 1] * (k - 1 - index / 2)) / k;
  const noise = new Float64Array(days);
  for (let start = 0; start < days; start++) {
    const shock = random.normal();
    for (let day = start; day < days; day++) noise[day] += shock * response[day - start];
  }
  return noise;
}

/** The decimal year at the start of a day of the series. */
export function epochOfDay(day) {
  const ms = (Math.floor(FIRST_MJD) + day - 40_587) * 86_400_000;
  const year = new Date(ms).getUTCFullYear();
  return year + (ms - Date.UTC(year, 0)) / (Date.UTC(year + 1, 0) - Date.UTC(year, 0));
}

/** Where the planted motion, without the seasons, puts one component, in mm. */
export function plantedMm({ velocity = [20, -10, 2], steps = [], decays = [] }, axis, day) {
  let mm = (velocity[axis] * day) / 365.25;
  for (const step of steps) if (day >= step.day) mm += step.size[axis];
  for (const { day: start, form, tauDays, amplitude } of decays) {
    const x = Math.max(day - start, 0) / tauDays;
    mm += amplitude[axis] * (form === 'log' ? Math.log1p(x) : -Math.expm1(-x));
  }
  return mm;
}

/**
 * A series of noon positions. `steps` are `{ day, size }` and `decays` `{ day, form, tauDays, amplitude }`, in mm.
 * `gaps` is the share of single days that is missing, and adds a long gap for every five years.
 */
export function syntheticSeries(seed, plan = {}) {
  const { days = 3653, every = 1, noise = 1, index = -1, gaps = 0, outliers = 0, annual = [1.5, 1, 4] } = plan;
  const random = randomSource(seed);
  const holes = Array.from({ length: gaps && Math.floor(days / 1826) }, () => random.uniform(0, days)).map((start) => [
    start,
    start + random.uniform(10, 60),
  ]);
  const kept = Array.from({ length: days }, (_, day) => day).filter(
    (day) => day % every === 0 && random.uniform() >= gaps && !holes.some(([from, to]) => day > from && day < to),
  );
  const enuM = annual.map((amplitude, axis) => {
    const coloured = powerLawNoise(random, noise && days, noise * FLICKER[axis], index);
    const phase = random.uniform(0, 2 * Math.PI);
    return Float64Array.from(kept, (day) => {
      const angle = (2 * Math.PI * day) / 365.25 + phase;
      const seasons = amplitude * (Math.cos(angle) + 0.3 * Math.sin(2 * angle));
      const errors = (coloured[day] ?? 0) + noise * WHITE_MM[axis] * random.normal();
      return (plantedMm(plan, axis, day + 0.5) + seasons + errors) / 1000;
    });
  });
  const spoiled = [...kept.keys()].filter(() => random.uniform() < outliers);
  for (const at of spoiled) {
    const axis = Math.floor(random.uniform(0, 3));
    enuM[axis][at] += (Math.sign(random.normal()) * random.uniform(10, 40) * WHITE_MM[axis]) / 1000;
  }
  return { station: `S${seed}`, mjd: Float64Array.from(kept, (day) => FIRST_MJD + day), enuM, spoiled };
}

/** A ten-year station with gaps, outliers, and up to three steps of 6 to 12 mm horizontally, a third of them just 6 mm. */
export function evaluationStation(seed, days = 3653) {
  const random = randomSource(-seed);
  const count = seed % 4;
  const steps = Array.from({ length: count }, (_, at) => {
    const [length, azimuth] = [Math.max(6, random.uniform(3, 12)), random.uniform(0, 2 * Math.PI)];
    const day = Math.floor(((at + random.uniform(0.05, 0.95)) * days) / count);
    return { day, size: [length * Math.sin(azimuth), length * Math.cos(azimuth), 4 * random.normal()] };
  });
  const velocity = [random.uniform(-40, 40), random.uniform(-40, 40), random.uniform(-5, 5)];
  const plan = { days, steps, velocity, gaps: 0.05, outliers: 0.01 };
  return { series: syntheticSeries(seed, plan), ...plan };
}

/** Scores fits against the truth of `evaluationStation`. A step more than five observations off is both missed and false. */
export function score(stations, results) {
  const totals = { steps: 0, found: 0, falseSteps: 0, years: 0, velocities: 0, covered: 0 };
  stations.forEach(({ series, steps, velocity, days }, at) => {
    const result = results[at];
    const rank = (mjd) => series.mjd.findIndex((each) => each >= mjd);
    const detected = result.steps.map(({ date }) => rank(Date.parse(date) / 86_400_000 + 40_587));
    const found = steps.filter(({ day }) => detected.some((index) => Math.abs(index - rank(FIRST_MJD + day)) <= 5));
    totals.steps += steps.length;
    totals.found += found.length;
    totals.falseSteps += detected.length - found.length;
    totals.years += days / 365.25;
    ['e', 'n', 'u'].forEach((key, axis) => {
      totals.velocities++;
      if (Math.abs(result.velocity_mm_yr[key] - velocity[axis]) <= 2 * result.velocity_sigma_mm_yr[key])
        totals.covered++;
    });
  });
  return totals;
}

const isoDate = (mjd) => new Date((mjd - 40_587) * 86_400_000).toISOString().slice(0, 10);

/** Several series as one table. */
export function tableText(list) {
  const rows = list.flatMap(({ station, mjd, enuM }) =>
    Array.from(mjd, (day, at) => [station, isoDate(day), ...enuM.map((values) => values[at].toFixed(5))]),
  );
  return `station,date,e,n,u\n${rows.join('\n')}\n`;
}

/** A series in NGL's tenv3 format, at a place in Mexico. */
export function tenv3Text({ station, mjd, enuM }) {
  const rows = Array.from(mjd, (noon, at) => {
    const [, day, month, year] = new Date((noon - 40_587) * 86_400_000).toUTCString().toUpperCase().split(' ');
    const [east, north, up] = enuM.map((values) => values[at].toFixed(6).padStart(9));
    const gpsDay = Math.floor(noon) - 44_244;
    const when = `${year.slice(2)}${month}${day} ${(2000 + (noon - 51_544.5) / 365.25).toFixed(4)} ${Math.floor(noon)} ${Math.floor(gpsDay / 7)} ${gpsDay % 7}`;
    return `${station} ${when}  -99.5   -252 ${east}   2034367 ${north}   924 ${up}  0.0000 0.001043 0.000881 0.004584  0.084298 -0.062702 -0.272780`;
  });
  return `site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m)\n${rows.join('\n')}\n`;
}
