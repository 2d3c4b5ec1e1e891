// One station-day, from its observations to its line of the result.
import type { Blq } from '../../formats/blq.js';
import type { ObservationFile } from '../../formats/rinex-observation/index.js';
import { isSameStation } from '../../estimate/station.js';
import { enuBasisAt, geodeticFromGeocentric } from '../../geometry/ellipsoid.js';
import { rounded } from '../../geometry/statistics.js';
import { propagate, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { markerPositionM } from '../../positioning/models/antennas.js';
import type { OceanLoading } from '../../positioning/models/ocean-loading.js';
import { meanPole2010Mas, secularPoleMas } from '../../positioning/models/pole-tide.js';
import { dayOf } from '../../positioning/observations.js';
import { clockStepS, samplingIntervalS } from '../../positioning/sampling.js';
import { requireHours, solveSession } from '../../positioning/solve.js';
import { epochFromGpsSeconds, formatGpsTime, gpsSecondsFromMjd } from '../../satellites/gps-time.js';
import { SECONDS_PER_DAY } from '../../time/calendar.js';
import { quoted } from '../../words.js';
import { compareModels, findReceiver, findSatellites, generationOf, type NamedAntex } from './antennas.js';
import type { Span } from './choose.js';
import { ellipsoidOfLabel, inWantedFrame, productFrame, type FramedPosition } from './frame.js';
import type { SessionProducts } from './products.js';
import { judge, residualsOf, tally } from './quality.js';
import type { PppDay, PppSettings, Remarks } from './types.js';

/** What all station-days of a run share. */
export interface Context {
  antex: NamedAntex;
  blq?: Blq;
  productsFor(span: Span): SessionProducts;
  settings: PppSettings;
}

const DEFAULT_ELEVATION_MASK_DEG = 7;
const FORMAL =
  'The sigmas are formal. Real errors are a few times larger, since they leave out those of the products and models.';

function findLoading(blq: Blq | undefined, station: string, { warnings }: Remarks): OceanLoading | undefined {
  if (!blq) return undefined;
  // A site's line may go on with its DOMES number.
  const name = [...blq.sites.keys()].find(
    (site) => isSameStation(site, station) || isSameStation(site.split(/\s/)[0], station),
  );
  if (name === undefined) {
    warnings.push(`The BLQ file has no site ${quoted(station)}, so ocean loading is left out. Add it under that name.`);
  } else if (blq.includesGeocentre) {
    warnings.push(
      'The BLQ file includes the motion of the geocentre (CMC: YES), which SP3 orbits do not have. Order it without.',
    );
  }
  return name === undefined ? undefined : blq.sites.get(name);
}

type Coordinates = Pick<
  PppDay,
  'x' | 'y' | 'z' | 'sx' | 'sy' | 'sz' | 'frame' | 'epoch' | 'lat' | 'lon' | 'h' | 'sigma_mm'
>;

function coordinatesOf({ positionM, covarianceM2, frame, epoch }: FramedPosition): Coordinates {
  const sigmas = (matrix: Mat3, factor: number, decimals: number): number[] =>
    matrix.map((row, at) => rounded(factor * Math.sqrt(row[at]), decimals));
  const [x, y, z] = positionM.map((metres) => rounded(metres, 5));
  const [sx, sy, sz] = sigmas(covarianceM2, 1, 5);
  const [e, n, u] = sigmas(propagate(enuBasisAt(positionM), covarianceM2), 1000, 2);
  const [lon, lat, h] = geodeticFromGeocentric(positionM, ellipsoidOfLabel(frame));
  const geodetic = { lat: rounded(lat, 10), lon: rounded(lon, 10), h: rounded(h, 5) };
  return { x, y, z, sx, sy, sz, frame, epoch: rounded(epoch, 6), ...geodetic, sigma_mm: { e, n, u } };
}

export function solveDay({ site, observations, warnings }: ObservationFile, files: string[], context: Context): PppDay {
  const { antex, blq, settings } = context;
  const { timeS } = observations;
  const originS = gpsSecondsFromMjd(observations.dayMjd);
  const span: Span = [originS + timeS[0], originS + timeS[timeS.length - 1]];
  const middleS = (span[0] + span[1]) / 2;
  requireHours(
    (span[1] - span[0] + samplingIntervalS(timeS)) / 3600,
    'observations',
    "Give a longer session, or all of the day's files.",
  );

  const products = context.productsFor(span);
  const remarks = { notes: [...products.notes], warnings: [...warnings, ...products.warnings] };
  const frame = productFrame(products.sp3, epochFromGpsSeconds(middleS), settings, remarks);
  const receiver = findReceiver(antex, site, settings, middleS, remarks);
  compareModels(antex, receiver, products, frame, remarks);
  // Frames before ITRF2020 were made with the older mean pole.
  const meanPoleMas = /^(9\d|0\d|14)$/.test(generationOf(frame) ?? '') ? meanPole2010Mas : secularPoleMas;
  const models = {
    satellites: findSatellites(antex, middleS),
    receiver: receiver.centre,
    elevationMaskDeg: settings.elevationMask ?? DEFAULT_ELEVATION_MASK_DEG,
    oceanLoading: findLoading(blq, site.station, remarks),
    pole: products.poleMas && { actualMas: products.poleMas, meanMas: meanPoleMas(epochFromGpsSeconds(middleS)) },
  };
  const solution = solveSession(observations, products, models, settings.engine);
  const counts = tally(solution);
  remarks.warnings.push(...judge(observations, solution, counts));

  const [east, north, up] = site.eccentricityEnuM;
  const eccentricityEnuM: Vec3 = [east, north, settings.antennaHeight ?? up];
  const usedMiddleS = (solution.startS + solution.endS) / 2;
  const midnightS = dayOf(usedMiddleS) * SECONDS_PER_DAY;
  const positionM = markerPositionM(solution.positionM, eccentricityEnuM);
  const state = {
    positionM,
    covarianceM2: solution.covarianceM2,
    frame,
    epoch: epochFromGpsSeconds(originS + usedMiddleS),
  };
  const delays = solution.zenithDelay;
  return {
    station: site.station,
    date: formatGpsTime(originS + midnightS).slice(0, 10),
    ...coordinatesOf(inWantedFrame(state, settings, remarks)),
    start: formatGpsTime(originS + solution.startS),
    end: formatGpsTime(originS + solution.endS),
    hours: rounded(solution.hours, 2),
    ...counts,
    ambiguities: solution.arcs,
    cycle_slips: solution.slips,
    cycle_slips_repaired: solution.repairedSlips,
    clock_jumps: solution.clockJumps,
    zenith_delay_m: rounded(delays.reduce((sum, { delayM }) => sum + delayM, 0) / delays.length, 4),
    zenith_delays: delays.map((node) => ({
      time: formatGpsTime(originS + node.timeS),
      delay_m: rounded(node.delayM, 4),
    })),
    antenna: receiver.name,
    antenna_height_m: eccentricityEnuM[2],
    clock_interval_s: clockStepS(products.clocks),
    files,
    products: products.names,
    ...(settings.residuals && { residuals: residualsOf(observations, solution, midnightS) }),
    notes: [...remarks.notes, FORMAL],
    warnings: remarks.warnings,
  };
}
