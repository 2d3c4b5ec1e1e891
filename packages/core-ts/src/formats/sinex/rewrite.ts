// Changes the stations of a SINEX file and whatever depends on them, and keeps every other line as it is.
import { atPlace, TrfkitError } from '../../errors.js';
import { mapSymmetric, mapVector, type MapBlock } from '../../geometry/block-map.js';
import { elementAt, type SymmetricMatrix } from '../../geometry/symmetric.js';
import { norm, subtract, type Vec3 } from '../../geometry/vector.js';
import { findBlock, forEachRow, type SinexDocument } from './blocks.js';
import { REMOVED, updateHeader } from './heading.js';
import { matrixLines, readMatrix } from './matrix.js';
import { parameterLine, readParameters, solutionKey, stationParameters, type SinexParameter } from './parameters.js';
import { readSpans, valuesOf } from './read.js';
import { readIndexed, readSolution } from './solution.js';
import { approximatePosition } from './write.js';

export interface SinexState {
  positionM: Vec3;
  velocityMYr?: Vec3;
  epoch?: number;
}

export interface StationChange {
  apply(state: SinexState, isApriori?: boolean): SinexState;
  /** The derivatives of the new position, and velocity if there is one, by the old; and their inverse. */
  derivatives(state: SinexState): { forward: number[][]; backward: number[][] };
}

export interface Rewritten {
  /** The lines of the new file. `recordChange` finishes them. */
  lines: string[];
  /** The types of the parameters that are not of stations. */
  otherTypes: string[];
}

/** A change of frame alters a covariance by less than this share of itself, far below what anyone knows of it. */
const NEGLIGIBLE_CHANGE = 1e-6;
/** The heights of SITE/ID have one decimal. */
const VISIBLE_SHIFT_M = 0.05;

interface Moved {
  group: SinexParameter[];
  before: SinexState;
  after: SinexState;
}

const keyOf = ({ type, code, point, solution }: SinexParameter): string =>
  `${type} ${solutionKey(code, point, solution)}`;

function stateOf(group: readonly SinexParameter[], epoch: number | undefined): SinexState {
  return {
    positionM: valuesOf(group),
    velocityMYr: group.length > 3 ? valuesOf(group.slice(3)) : undefined,
    epoch: group[0].epoch ?? epoch,
  };
}

/** Sets the values and epochs of a group's parameters. */
function assign(group: readonly SinexParameter[], { positionM, velocityMYr = [0, 0, 0], epoch }: SinexState): void {
  const values = [...positionM, ...velocityMYr];
  group.forEach((parameter, at) => Object.assign(parameter, { value: values[at], epoch: epoch ?? parameter.epoch }));
}

/** A priori values may be given for only some components; the estimates stand in for the others. */
function moveApriori(apriori: readonly SinexParameter[], moved: readonly Moved[], change: StationChange): void {
  const byKey = new Map(apriori.map((parameter) => [keyOf(parameter), parameter]));
  for (const { group, before } of moved) {
    const values = [...before.positionM, ...(before.velocityMYr ?? [])];
    const own = group.map(
      (estimate, at) => byKey.get(keyOf(estimate)) ?? { ...estimate, value: values[at], epoch: before.epoch },
    );
    // A position of zero says that there is no a priori value.
    if (norm(valuesOf(own)) > 0) assign(own, change.apply(stateOf(own, before.epoch), true));
  }
}

/** From the whole covariance where there is one, or else as if the components were independent. */
function updateSigmas(
  parameters: readonly SinexParameter[],
  blocks: readonly MapBlock[],
  rowOf: Map<number, number>,
  covariance?: SymmetricMatrix,
): void {
  const byRow = new Map(parameters.map((parameter) => [rowOf.get(parameter.index), parameter]));
  for (const { rows, matrix } of blocks) {
    const sigmas = rows.map((row) => byRow.get(row)?.sigma ?? 0);
    const spreads = rows.map((row) => (covariance ? Math.sqrt(elementAt(covariance, row, row)) : 0));
    const correlation = (k: number, l: number): number =>
      k === l ? 1 : covariance ? elementAt(covariance, rows[k], rows[l]) / (spreads[k] * spreads[l] || Infinity) : 0;
    rows.forEach((row, at) => {
      const terms = matrix[at].map((factor, k) => factor * sigmas[k]);
      const variance = terms.reduce(
        (sum, a, k) => terms.reduce((inner, b, l) => inner + a * b * correlation(k, l), sum),
        0,
      );
      const parameter = byRow.get(row);
      if (parameter?.sigma !== undefined) parameter.sigma = Math.sqrt(Math.max(0, variance));
    });
  }
}

function updateSites(document: SinexDocument, lines: string[], moved: readonly Moved[]): void {
  const shifted = moved.filter(
    ({ before, after }) => norm(subtract(after.positionM, before.positionM)) > VISIBLE_SHIFT_M,
  );
  const positions = new Map(
    shifted.map(({ group: [{ code, point }], after }) => [solutionKey(code, point, ''), after.positionM]),
  );
  forEachRow(document, 'SITE/ID', (text, at) => {
    const positionM = positions.get(solutionKey(text.slice(1, 5).trim(), text.slice(6, 8).trim(), ''));
    if (positionM) lines[at] = `${text.slice(0, 43).padEnd(43)} ${approximatePosition(positionM)}`;
  });
}

/** Applies `change` to every station solution. Parameters come out numbered from 1 without a gap. */
export function rewriteStations(document: SinexDocument, change: StationChange): Rewritten {
  const { parameters, rowOf, isSolved } = readIndexed(document);
  const apriori = readParameters(document, 'SOLUTION/APRIORI');
  const rightSide = readParameters(document, 'SOLUTION/NORMAL_EQUATION_VECTOR');
  const all = [...(isSolved ? parameters : []), ...apriori, ...rightSide];
  const written = all.map(parameterLine);
  const spans = readSpans(document);
  const groups = stationParameters(isSolved ? parameters : apriori, document.name);
  if (groups.length === 0) {
    throw new TrfkitError(
      'bad_format',
      'This SINEX file has no station positions to transform. Give a solution with STAX, STAY and STAZ.',
      { file: document.name },
    );
  }
  const moved = groups.map((group): Moved => {
    const { code, point, solution, line } = group[0];
    const before = stateOf(group, spans.get(solutionKey(code, point, solution))?.meanEpoch);
    return { group, before, after: atPlace({ file: document.name, line }, () => change.apply(before)) };
  });
  if (isSolved) atPlace({ file: document.name }, () => moveApriori(apriori, moved, change));
  for (const { group, after } of moved) assign(group, after);

  const derivatives = moved.flatMap(({ group, before }) => {
    const rows = group.map(({ index }) => rowOf.get(index) ?? -1);
    return rows.includes(-1) ? [] : [{ rows, ...change.derivatives(before) }];
  });
  const matters = derivatives.some(({ forward }) =>
    forward.some((row, i) => row.some((value, j) => Math.abs(value - Number(i === j)) > NEGLIGIBLE_CHANGE)),
  );
  // A covariance goes with the derivatives; normal equations go with the transpose of their inverse.
  const forward = matters ? derivatives.map(({ rows, forward }) => ({ rows, matrix: forward })) : [];
  const dual = matters
    ? derivatives.map(({ rows, backward }) => ({ rows, matrix: backward.map((_, i) => backward.map((row) => row[i])) }))
    : [];
  if (matters && isSolved) updateSigmas(parameters, forward, rowOf, readSolution(document).covariance);
  if (matters) updateSigmas(apriori, forward, rowOf);
  const epochs = new Map(groups.flat().map(({ index, epoch }) => [index, epoch]));
  const byIndex = new Map(rightSide.map(({ index, value }) => [index, value]));
  const mapped = mapVector(
    dual,
    parameters.map(({ index }) => byIndex.get(index) ?? 0),
  );
  for (const row of rightSide)
    Object.assign(row, {
      value: mapped[rowOf.get(row.index) ?? -1] ?? row.value,
      epoch: epochs.get(row.index) ?? row.epoch,
    });

  const lines = document.lines.map((line) => line.trimEnd());
  const isRenumbered = parameters.some(({ index }, row) => index !== row + 1);
  all.forEach((parameter, at) => {
    const row = rowOf.get(parameter.index);
    const text = parameterLine({ ...parameter, index: row === undefined ? parameter.index : row + 1 });
    if (row === undefined && isRenumbered) lines[parameter.line - 1] = REMOVED;
    else if (text !== written[at]) lines[parameter.line - 1] = text;
  });
  for (const title of ['SOLUTION/MATRIX_ESTIMATE', 'SOLUTION/MATRIX_APRIORI', 'SOLUTION/NORMAL_EQUATION_MATRIX']) {
    // Read even when it is kept as it is, so that a damaged matrix is not passed on.
    const [block, given] = [findBlock(document, title), readMatrix(document, title, rowOf)];
    if (!block || !given || !(matters || isRenumbered)) continue;
    const matrix = mapSymmetric(given.kind === 'INFO' ? dual : forward, given.matrix);
    lines.fill(REMOVED, block.start + 1, block.end)[block.start + 1] = matrixLines({ ...given, matrix }).join('\n');
  }
  updateSites(document, lines, moved);
  updateHeader(document, lines, parameters.length);
  const ofStations = new Set(groups.flat().map(({ type }) => type));
  return {
    lines,
    otherTypes: [...new Set(parameters.map(({ type }) => type))].filter((type) => !ofStations.has(type)),
  };
}
