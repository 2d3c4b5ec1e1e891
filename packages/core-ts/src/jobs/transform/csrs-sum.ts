// The one position of a CSRS-PPP summary, in each form that the summary gives it.
import { TrfkitError } from '../../errors.js';
import { readCsrsSummary, shiftCsrsSummary } from '../../formats/csrs-sum.js';
import type { TextFile } from '../../formats/text.js';
import { geodeticFromGeocentric } from '../../geometry/ellipsoid.js';
import { utmFromGeodetic, utmSeries } from '../../geometry/utm.js';
import { subtract, tripleAt } from '../../geometry/vector.js';
import { formatEpoch } from '../../time/epoch.js';
import { Plan } from '../../transform/plan.js';
import { sourceFrame } from '../transform-options.js';
import type { Settings } from './options.js';
import type { Tally } from './tally.js';

export function transformCsrsSummary(file: TextFile, settings: Settings, tally: Tally): string {
  if (settings.inputCoords ?? settings.outputCoords) {
    throw new TrfkitError(
      'bad_option',
      'A CSRS-PPP summary gives its position in every form already. Leave out --input-coords and --output-coords.',
    );
  }
  const { positionM, frame, station, epoch: own } = readCsrsSummary(file);
  const source = sourceFrame(settings, frame);
  const plan = new Plan({ ...settings, from: source.from });
  const epoch = plan.request.epoch ?? own;
  tally.addRemarks(source);
  if (plan.request.epoch !== undefined)
    tally.remarks.note(`The epoch ${formatEpoch(plan.request.epoch)} is used in place of the file's own.`);
  const points = Float64Array.from(positionM);
  const velocitiesMYr = settings.velocities?.find(station ?? '', positionM, epoch)?.velocityMYr;
  const failure = plan.run({ points, out: points, epochs: epoch, velocitiesMYr, remarks: tally.remarks }, 0, 1);
  if (failure) throw failure.error;
  const leg = plan.legAt(epoch);
  const [before, after] = [
    geodeticFromGeocentric(positionM, leg.source),
    geodeticFromGeocentric(tripleAt(points, 0), leg.target),
  ];
  tally.points++;
  tally.addRoutes([leg.route]);
  return shiftCsrsSummary(file.text, {
    geocentricM: subtract(tripleAt(points, 0), positionM),
    geodetic: subtract(after, before),
    utmM: (zone, south) =>
      subtract(
        utmFromGeodetic(after, utmSeries({ zone, south }, leg.target)),
        utmFromGeodetic(before, utmSeries({ zone, south }, leg.source)),
      ),
    frame: leg.to?.name ?? 'custom',
    epoch: plan.request.toEpoch,
  });
}
