// One row's cells in, its edits out: the general path, for text, workbooks, Parquet and GeoJSON alike.
import { TrfkitError } from '../../errors.js';
import type { Decimals } from '../../formats/table/fields.js';
import { columnsList } from '../../formats/table/layout.js';
import { isMissing, type Cell } from '../../formats/table/number.js';
import { checkComplete, readPosition } from '../../formats/table/read-points.js';
import type { Edit } from '../../formats/table/record.js';
import type { Reading } from '../../formats/table/sniff.js';
import { lookUpFrame } from '../../frames/registry.js';
import { enuBasisAt } from '../../geometry/ellipsoid.js';
import { diagonal, norm, tripleAt, type Mat3, type Vec3 } from '../../geometry/vector.js';
import { Plan, type State } from '../../transform/plan.js';
import type { Remarks } from '../../transform/remarks.js';
import { quoted } from '../../words.js';
import { DEFAULT_DECIMALS, type Settings } from './options.js';
import { otherPosition, type OtherPosition } from './other-positions.js';
import { replacingWriter, sameStyleWriter, type PositionWriter } from './position-writer.js';
import { setUpRows, type Declared, type RowSetup } from './row-setup.js';

const NO_HEIGHT = 'Without a height, and taken at height 0: {n}.';

/** East, north and up at a point. A site grid's own axes serve far from the Earth's surface. */
function basisAt(positionM: Vec3): () => Mat3 {
  let basis: Mat3 | undefined;
  return () => (basis ??= norm(positionM) > 6e6 ? enuBasisAt(positionM) : diagonal([1, 1, 1]));
}

export class RowTransformer {
  readonly setup: RowSetup;
  readonly writer: PositionWriter;
  /** What every row's epoch becomes. */
  readonly epochEdits: Edit[];
  /** Whether a row's result is its main position and `epochEdits` alone, under one plan. */
  readonly isSimple: boolean;
  /** A list for `--columns` that gives this reading. */
  readonly columns: string;
  private readonly decimals: Decimals;
  private readonly others: OtherPosition[];
  private readonly turnsCovariance: boolean;
  private readonly needsState: boolean;
  private readonly plans = new Map<string, Plan>();
  private readonly one = new Float64Array(3);

  constructor(
    reading: Reading,
    private readonly settings: Settings,
    declared?: Declared,
    { roundsNumbers = settings.decimals !== undefined } = {},
  ) {
    const { layout, main, plan, writesEpoch } = (this.setup = setUpRows(reading, settings, declared));
    const decimals = (this.decimals = { count: settings.decimals ?? DEFAULT_DECIMALS, roundsNumbers });
    this.writer =
      settings.outputCoords === undefined
        ? sameStyleWriter(main, decimals)
        : replacingWriter(main, plan.output, decimals, layout.notation);
    this.epochEdits = (writesEpoch && layout.epoch?.edits(plan.request.toEpoch ?? NaN)) || [];
    this.columns = columnsList(reading);
    this.others = layout.positions
      .filter((position) => position !== main)
      .map((position) => otherPosition(position, decimals));
    // The frames of the registry turn by under 1e-6 rad, which changes no sigma in any digit that matters.
    this.turnsCovariance =
      !!(layout.covariance ?? layout.velocityCovariance) && (!!settings.helmert || plan.changesEpoch);
    this.needsState =
      this.others.length > 0 ||
      this.turnsCovariance ||
      layout.velocities.length > 0 ||
      (!!settings.velocities && plan.changesEpoch);
    this.isSimple =
      !this.needsState && layout.frame === undefined && (layout.zone === undefined || plan.input.kind !== 'utm');
    this.plans.set('', plan);
  }

  get routes(): string[][] {
    return [...this.plans.values()].flatMap((plan) => plan.legs.map((leg) => leg.route));
  }

  /** Throws for a bad row. */
  transform(cells: readonly Cell[], remarks: Remarks): Edit[] {
    const { layout, main, readsEpoch } = this.setup;
    const point = readPosition(main, cells);
    checkComplete(main, cells);
    const epoch = readsEpoch ? layout.epoch?.read(cells) : undefined;
    const plan = this.isSimple ? this.setup.plan : this.planFor(cells);
    const state = this.needsState
      ? this.readState(cells, plan.geocentric(point, epoch), epoch ?? plan.request.epoch)
      : undefined;

    const { one } = this;
    for (let axis = 0; axis < 3; axis++) one[axis] = point[axis];
    const velocitiesMYr = state?.velocityMYr;
    const failure = plan.run({ points: one, out: one, epochs: epoch, velocitiesMYr, remarks }, 0, 1);
    if (failure)
      throw failure.error.code === 'missing_velocity' ? this.lackOfVelocity(cells, failure.error) : failure.error;
    if (main.fields.length === 3 && isMissing(cells[main.fields[2].columns[0]])) remarks.note(NO_HEIGHT);

    const edits = [...this.epochEdits];
    this.writer.write(cells, tripleAt(one, 0), edits);
    if (state) this.writeState(cells, plan, state, edits, remarks);
    if (layout.zone !== undefined && plan.output.kind === 'utm' && this.settings.outputCoords !== undefined) {
      const old = cells[layout.zone];
      edits.push([
        layout.zone,
        typeof old === 'number'
          ? plan.output.zone
          : `${plan.output.zone}${/\D$/.test(String(old)) ? (plan.output.south ? 'S' : 'N') : ''}`,
      ]);
    }
    if (layout.frame !== undefined)
      edits.push([layout.frame, plan.legAt(epoch).to?.name.replaceAll(' ', '') ?? 'custom']);
    return edits;
  }

  /** A row may name another frame or UTM zone than the first did. */
  private planFor(cells: readonly Cell[]): Plan {
    const { layout, plan } = this.setup;
    const named =
      layout.frame === undefined || this.settings.from !== undefined || this.settings.helmert
        ? ''
        : String(cells[layout.frame] ?? '');
    if (named === '' && layout.frame !== undefined && this.settings.from === undefined && !this.settings.helmert) {
      throw new TrfkitError('bad_format', 'The row names no frame. Fill it in, or give --from for all rows.');
    }
    const zone = layout.zone !== undefined && plan.input.kind === 'utm' ? parseInt(String(cells[layout.zone])) : NaN;
    const inputCoords =
      plan.input.kind === 'utm' && zone >= 1 && zone <= 60
        ? (`utm:${zone}${plan.input.south ? 'S' : 'N'}` as const)
        : undefined;
    const key = named + (inputCoords ?? '');
    let found = this.plans.get(key);
    if (!found) {
      if (named && !lookUpFrame(named))
        throw new TrfkitError(
          'bad_format',
          `There is no frame ${quoted(named)}. Correct it, or give --from for all rows.`,
        );
      const coords = inputCoords && { inputCoords, outputCoords: this.settings.outputCoords ?? inputCoords };
      this.plans.set(key, (found = new Plan({ ...plan.options, from: named || plan.options.from, ...coords })));
    }
    return found;
  }

  private readState(cells: readonly Cell[], positionM: Vec3, epoch: number | undefined): State {
    const { layout, plan } = this.setup;
    const basis = basisAt(positionM);
    const station = layout.station !== undefined && plan.changesEpoch ? String(cells[layout.station] ?? '') : undefined;
    const known = station === undefined ? undefined : this.settings.velocities?.find(station, positionM, epoch);
    const state: State = {
      positionM,
      epoch,
      velocityMYr: known?.velocityMYr ?? layout.velocities[0]?.read(cells, basis),
    };
    if (!this.turnsCovariance) return state;
    return {
      ...state,
      covarianceM2: layout.covariance?.read(cells, basis),
      velocityCovariance: known?.velocityCovariance ?? layout.velocityCovariance?.read(cells, basis),
    };
  }

  private writeState(cells: readonly Cell[], plan: Plan, state: State, edits: Edit[], remarks: Remarks): void {
    const { layout } = this.setup;
    const { positionM, velocityMYr, covarianceM2, velocityCovariance } = plan.state(state);
    const basis = basisAt(positionM);
    const perYear = { ...this.decimals, count: this.decimals.count + 1 };
    const isThere = ({ columns }: { columns: number[] }): boolean => !isMissing(cells[columns[0]]);
    for (const other of this.others) other(cells, plan.legAt(state.epoch), state.positionM, positionM, edits, remarks);
    if (velocityMYr)
      for (const field of layout.velocities.filter(isThere)) field.write(cells, velocityMYr, basis, perYear, edits);
    if (covarianceM2) layout.covariance?.write(cells, covarianceM2, basis, this.decimals, edits);
    if (velocityCovariance && layout.velocityCovariance && isThere(layout.velocityCovariance)) {
      layout.velocityCovariance.write(cells, velocityCovariance, basis, perYear, edits);
    }
  }

  /** Where other rows may have a velocity, the lack is this row's fault and not the command's. */
  private lackOfVelocity(cells: readonly Cell[], error: TrfkitError): TrfkitError {
    const { station, velocities } = this.setup.layout;
    const cure = 'Add one, or --plate NAME for such points.';
    if (this.settings.velocities && station !== undefined) {
      return new TrfkitError(
        'missing_model',
        `--velocities has none for ${quoted(String(cells[station] ?? ''))}, so it cannot be moved in time. ${cure}`,
      );
    }
    return velocities.length > 0
      ? new TrfkitError('missing_model', `The row has no velocity, so it cannot be moved in time. ${cure}`)
      : error;
  }
}
