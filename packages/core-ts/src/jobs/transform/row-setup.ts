// Decides, from a table's columns and the options, which coordinates are transformed and what the user should know.
import { TrfkitError } from '../../errors.js';
import { findLayout, type Layout, type LayoutOptions, type Position } from '../../formats/table/layout.js';
import { unknownColumns } from '../../formats/table/read-table.js';
import { looksNumeric, type Reading } from '../../formats/table/sniff.js';
import { lookUpFrame } from '../../frames/registry.js';
import { formatEpoch } from '../../time/epoch.js';
import { parseCoords, type CoordsInput } from '../../transform/coords.js';
import { missingVelocity } from '../../transform/missing.js';
import { Plan } from '../../transform/plan.js';
import { listed, printable } from '../../words.js';
import { sourceFrame } from '../transform-options.js';
import type { Settings } from './options.js';

/** What a file says of all its rows. */
export interface Declared {
  frame?: string;
  epoch?: number;
  /** Whether its dates are time tags, and the file records a change of epoch elsewhere. */
  keepsTimeTags?: boolean;
}

export interface RowSetup {
  layout: Layout;
  main: Position;
  plan: Plan;
  /** Whether each row's epoch is read. */
  readsEpoch: boolean;
  /** Whether the epoch's cells are rewritten. */
  writesEpoch: boolean;
  notes: string[];
  warnings: string[];
}

function layoutOptions({ inputCoords, helmert }: Settings): Pick<LayoutOptions, 'kind' | 'gridUnitM'> {
  if (inputCoords === undefined) return { kind: helmert ? 'local' : undefined };
  const coords = parseCoords(inputCoords);
  if (coords.kind === 'projected') return { kind: 'grid', gridUnitM: coords.projection.metresPerUnit };
  return { kind: coords.kind === 'utm' ? 'grid' : coords.kind };
}

/** The roles of three unnamed numbers, where the options make their size no guide. */
export function unnamedRoles(settings: Settings): string[] | undefined {
  const { kind } = layoutOptions(settings);
  return kind === 'grid' ? ['easting', 'northing', 'h'] : kind === 'local' ? ['x', 'y', 'z'] : undefined;
}

function mainPosition(
  { positions }: Layout,
  reading: Reading,
  settings: Settings,
): { main: Position; coords: CoordsInput } {
  if (positions.length === 0) throw unknownColumns(reading.headings, settings.columns !== undefined, false);
  const { kind } = layoutOptions(settings);
  if (settings.inputCoords !== undefined) {
    const main = positions.find((position) => position.kind === kind);
    if (main) return { main, coords: settings.inputCoords };
    const wanted = kind === 'xyz' ? 'x,y,z' : kind === 'geodetic' ? 'lat,lon' : 'easting,northing';
    throw new TrfkitError(
      'bad_option',
      `--input-coords calls for the columns ${wanted}, which the table lacks. Leave it out, or name them with --columns.`,
    );
  }
  const [main] = positions;
  if (main.kind === 'xyz' || main.kind === 'geodetic') return { main, coords: main.kind };
  if (kind === 'local') return { main, coords: 'xyz' };
  throw new TrfkitError(
    'ambiguous_input',
    'These are map or local coordinates, and the file does not say of which projection. Add --input-coords with a zone such as utm:33N, a PROJ string or WKT.',
  );
}

/** A table without a header is read by the size of its numbers, and other numbers may be the same point. */
function guessWarnings({ isGuessed, columns, sample }: Reading): string[] {
  const named = new Set(columns.map(({ index }) => index));
  const others = sample[0]?.filter((cell, index) => !named.has(index) && looksNumeric(cell)).length ?? 0;
  if (!isGuessed || others < 2) return [];
  const first = (columns.find(({ role }) => role !== 'station')?.index ?? 0) + 1;
  return [
    `No header names the coordinates, so columns ${first} to ${first + 2} are taken as x, y and z by their size. The other numbers are left as they are; if some are coordinates, name all with --columns.`,
  ];
}

function motionRemarks({ layout, plan, notes, warnings }: RowSetup, { velocities, plate }: Settings): void {
  const hasOwn = layout.velocities.length > 0;
  if (!plan.changesEpoch) {
    if (velocities ?? plate)
      warnings.push('--plate, --plates and --velocities act only with --to-epoch, so no point is moved in time.');
    return;
  }
  if (velocities && layout.station === undefined) {
    throw new TrfkitError(
      'bad_option',
      '--velocities matches by name, and the points have none. Head a column station, or name it with --columns.',
    );
  }
  if (hasOwn && plate) notes.push('The plate model is used only for rows without a velocity of their own.');
  if (hasOwn && velocities)
    notes.push("--velocities is used in place of the table's own, for the stations that it has.");
  const { from, toEpoch } = plan.request;
  if (velocities?.frame && lookUpFrame(velocities.frame) !== from) {
    warnings.push(
      `The velocities are in ${printable(velocities.frame)}, but are used as if in the source frame. Transform them first if the frames move against each other.`,
    );
  }
  if (toEpoch !== undefined && layout.covariance && !layout.velocityCovariance && !velocities) {
    notes.push('The velocities have no sigmas, so those of the positions do not grow with the change of epoch.');
  }
}

export function setUpRows(reading: Reading, settings: Settings, declared: Declared = {}): RowSetup {
  const layout = findLayout(reading, { ...settings, ...layoutOptions(settings) });
  const { main, coords } = mainPosition(layout, reading, settings);
  const source = sourceFrame(settings, layout.declaredFrame ?? declared.frame);
  const options = {
    ...settings,
    from: source.from,
    inputCoords: coords,
    outputCoords: settings.outputCoords ?? coords,
  };
  const asked = new Plan(options);
  const plan =
    asked.request.epoch === undefined && declared.epoch !== undefined
      ? new Plan({ ...options, epoch: declared.epoch })
      : asked;
  const { epoch, toEpoch } = plan.request;
  const readsEpoch = plan.needsEpoch && epoch === undefined && layout.epoch !== undefined;
  if (!readsEpoch) plan.legAt();
  if (!readsEpoch && !(settings.velocities ?? settings.plate) && layout.velocities.length === 0 && plan.mustMove())
    throw missingVelocity(plan.request);

  const keepsDates = declared.keepsTimeTags || layout.epoch?.isLog;
  const writesEpoch = toEpoch !== undefined && layout.epoch !== undefined && !keepsDates;
  const setup = {
    layout,
    main,
    plan,
    readsEpoch,
    writesEpoch,
    notes: [...source.notes, ...layout.notes],
    warnings: [...source.warnings, ...guessWarnings(reading)],
  };
  if (asked.request.epoch !== undefined && (layout.epoch ?? declared.epoch) !== undefined) {
    setup.notes.push(
      `The epoch ${formatEpoch(asked.request.epoch)} is used in place of the file's own${layout.epoch ? `, in ${layout.epoch.name}` : ''}.`,
    );
  }
  if (readsEpoch && layout.epoch?.inferredOrder) {
    const parts = [...layout.epoch.inferredOrder].map((letter) => ({ d: 'day', m: 'month', y: 'year' })[letter] ?? '');
    setup.notes.push(`Dates are read as ${listed(parts)}, as the first rows show. --date-order sets another order.`);
  }
  if (toEpoch !== undefined && layout.epoch && keepsDates) {
    setup.notes.push(
      `The times of observation are kept, but the coordinates are now at epoch ${formatEpoch(toEpoch)}.`,
    );
  }
  motionRemarks(setup, settings);
  return setup;
}
