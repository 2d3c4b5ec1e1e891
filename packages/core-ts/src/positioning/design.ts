// The day as one least-squares problem. Its unknowns are the position, an ambiguity an arc, and the wet delay and its
// two gradients as straight lines between nodes, each node tied to the next as in a random walk.
import { SHARED, type Design } from '../engine/adjustment.js';
import { gradientMapping } from './models/troposphere.js';
import type { Observations } from './observations.js';
import type { Reduced } from './reduce.js';

interface Walk {
  stepS: number;
  /** Of the change over one hour. */
  hourlySigmaM: number;
  /** Of the first node, about zero. */
  sigmaM: number;
}

const WET: Walk = { stepS: 600, hourlySigmaM: 0.006, sigmaM: 1 };
const GRADIENT: Walk = { stepS: 3600, hourlySigmaM: 0.0004, sigmaM: 0.003 };
/** Clocks and ambiguities can trade any constant. So loose a tie settles that, and nothing else. */
const AMBIGUITY_SIGMA_M = 100;

/** The span over which an unknown is seen, and in the end its place among all. */
interface Unknown {
  fromS: number;
  toS: number;
  index: number;
}

interface Chain extends Walk {
  firstS: number;
  nodes: Unknown[];
}

export interface DayDesign {
  design: Design;
  /** Each record's row, or -1. */
  rows: Int32Array;
  /** Each arc's unknown. */
  ambiguityColumns: number[];
  wetNodes: { timeS: number; index: number }[];
}

function chain(walk: Walk, startS: number, endS: number): Chain {
  const { stepS } = walk;
  const firstS = Math.floor(startS / stepS) * stepS;
  const nodes = Array.from({ length: Math.floor((endS - firstS) / stepS) + 2 }, (_, k) => ({
    fromS: firstS + (k - 1) * stepS,
    toS: firstS + (k + 1) * stepS,
    index: 0,
  }));
  return { ...walk, firstS, nodes };
}

/**
 * Numbers the unknowns by the end of their spans, with the position's three last. Each then meets only a run of
 * those just before it, so that the normal matrix is a narrow skyline and its solution takes linear time.
 */
function skyline(unknowns: Unknown[]): Pick<Design, 'firstColumn' | 'rowAt' | 'prior'> {
  const ordered = unknowns.toSorted((a, b) => a.toS - b.toS);
  const firstColumn = new Int32Array(ordered.length + 3);
  const rowAt = new Int32Array(ordered.length + 3);
  ordered.forEach((unknown, index) => {
    unknown.index = index;
    let first = index;
    while (first > 0 && ordered[first - 1].toS >= unknown.fromS) first--;
    firstColumn[index] = first;
  });
  let size = 0;
  firstColumn.forEach((first, row) => {
    rowAt[row] = size - first;
    size += row - first + 1;
  });
  return { firstColumn, rowAt, prior: new Float64Array(size) };
}

function tie({ nodes, stepS, hourlySigmaM, sigmaM }: Chain, { rowAt, prior }: Pick<Design, 'rowAt' | 'prior'>): void {
  const weight = 3600 / stepS / hourlySigmaM ** 2;
  prior[rowAt[nodes[0].index] + nodes[0].index] += 1 / sigmaM ** 2;
  for (let k = 1; k < nodes.length; k++) {
    const [before, after] = [nodes[k - 1].index, nodes[k].index];
    prior[rowAt[before] + before] += weight;
    prior[rowAt[after] + after] += weight;
    prior[rowAt[after] + before] -= weight;
  }
}

/** The last three unknowns are the corrections east, north and up. */
export function designDay({ timeS }: Observations, reduced: Reduced, arcs: readonly number[][]): DayDesign {
  const ambiguities = arcs.map((arc) => ({ fromS: timeS[arc[0]], toS: timeS[arc[arc.length - 1]], index: 0 }));
  const startS = Math.min(...ambiguities.map(({ fromS }) => fromS));
  const endS = Math.max(...ambiguities.map(({ toS }) => toS));
  const chains = [WET, GRADIENT, GRADIENT].map((walk) => chain(walk, startS, endS));
  const matrix = skyline([...ambiguities, ...chains.flatMap(({ nodes }) => nodes)]);
  for (const each of chains) tie(each, matrix);
  for (const { index } of ambiguities) matrix.prior[matrix.rowAt[index] + index] += 1 / AMBIGUITY_SIGMA_M ** 2;

  const ambiguityOf = new Int32Array(timeS.length).fill(-1);
  arcs.forEach((arc, k) => arc.forEach((i) => (ambiguityOf[i] = ambiguities[k].index)));
  const count = arcs.reduce((sum, arc) => sum + arc.length, 0);
  const [rows, ownColumns] = [new Int32Array(timeS.length).fill(-1), new Int32Array(count)];
  const [observed, coefficients] = [new Float64Array(count), new Float64Array(count * SHARED)];
  const [groupStarts, sharedColumns]: number[][] = [[], []];
  const position = matrix.rowAt.length - 3;
  // How far the epoch lies from one node to the next, in each chain.
  const parts = new Float64Array(chains.length);

  function startEpoch(row: number, atS: number): void {
    groupStarts.push(row);
    sharedColumns.push(position, position + 1, position + 2);
    chains.forEach(({ firstS, stepS, nodes }, c) => {
      const node = Math.floor((atS - firstS) / stepS);
      parts[c] = (atS - firstS) / stepS - node;
      sharedColumns.push(nodes[node].index, nodes[node + 1].index);
    });
  }

  function fillRow(row: number, i: number): void {
    const east = reduced.east[i];
    const north = reduced.north[i];
    const up = reduced.up[i];
    const level = Math.sqrt(east * east + north * north);
    const tilt = level > 0 ? gradientMapping(up, level) / level : 0;
    let at = row * SHARED;
    coefficients[at++] = -east;
    coefficients[at++] = -north;
    coefficients[at++] = -up;
    for (let c = 0; c < parts.length; c++) {
      const slope = c === 0 ? reduced.wetMapping[i] : tilt * (c === 1 ? east : north);
      coefficients[at++] = slope * (1 - parts[c]);
      coefficients[at++] = slope * parts[c];
    }
    rows[i] = row;
    ownColumns[row] = ambiguityOf[i];
    observed[row] = reduced.phaseM[i];
  }

  for (let i = 0, row = 0, epochS = NaN; i < timeS.length; i++) {
    if (ambiguityOf[i] < 0) continue;
    if (timeS[i] !== epochS) startEpoch(row, (epochS = timeS[i]));
    fillRow(row++, i);
  }
  const groups = {
    groupStarts: Int32Array.from([...groupStarts, count]),
    sharedColumns: Int32Array.from(sharedColumns),
  };
  const wetNodes = chains[0].nodes.map(({ index }, k) => ({ timeS: chains[0].firstS + k * WET.stepS, index }));
  const design = { ...matrix, ...groups, ownColumns, coefficients, observed };
  return { design, rows, ambiguityColumns: ambiguities.map(({ index }) => index), wetNodes };
}
