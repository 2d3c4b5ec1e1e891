// One station's vectors in the engine's heap.
import type { NoiseEngine } from '../../engine/noise.js';
import { polesFor, PROCESSES, type Poles } from './power-law.js';
import { fillTerm, type Term } from './terms.js';

/** The index in the heap of a vector with one value an observation. */
export type Vector = number;

function wholeDaysToNext(mjd: Float64Array): Int32Array {
  const days = new Int32Array(mjd.length).fill(1);
  for (let i = 1; i < mjd.length; i++) days[i - 1] = Math.max(1, Math.round(mjd[i] - mjd[i - 1]));
  return days;
}

function lookUp(keys: Int32Array, table: Float64Array): Float64Array {
  const values = new Float64Array(keys.length);
  for (let i = 0; i < keys.length; i++) values[i] = table[keys[i]];
  return values;
}

export class Workspace {
  readonly count: number;
  readonly poles: Poles;
  readonly links: Vector;
  /** Room for the arguments of one call. */
  readonly variances: number;
  /** The usual number of days between observations. */
  readonly intervalDays: number;
  private readonly stride: number;
  private top: number;
  private readonly spare: Vector[] = [];
  private readonly columns = new Map<Term, Vector>();

  constructor(
    readonly engine: NoiseEngine,
    readonly mjd: Float64Array,
  ) {
    this.count = mjd.length;
    this.stride = 8 * Math.ceil(this.count / 8);
    this.top = engine.start;
    this.poles = polesFor(mjd[this.count - 1] - mjd[0]);
    this.variances = this.reserve(PROCESSES + 2);
    this.intervalDays = usualIntervalDays(mjd);

    const gaps = wholeDaysToNext(mjd);
    const records = new Float64Array(Math.round(mjd[this.count - 1] - mjd[0]) + 2);
    for (const days of new Set(gaps)) records[days] = this.decayRecord(days);
    this.links = this.allocate(lookUp(gaps, records));
  }

  private decayRecord(days: number): number {
    const decays = this.poles.decays.map((decay) => decay ** days);
    const record = this.reserve(8 * PROCESSES);
    const heap = this.engine.heap(0);
    heap.set(decays, record);
    for (let entry = 0; entry < PROCESSES ** 2; entry++) {
      heap[record + PROCESSES + entry] = decays[entry % PROCESSES] * decays[Math.floor(entry / PROCESSES)];
    }
    return record;
  }

  reserve(length: number): number {
    this.top += length;
    this.engine.heap(this.top);
    return this.top - length;
  }

  /** Without `values`, the vector holds whatever was there. */
  allocate(values?: Float64Array): Vector {
    const vector = this.spare.pop() ?? this.reserve(this.stride);
    const heap = this.engine.heap(0).fill(0, vector + this.count, vector + this.stride);
    if (values) heap.set(values, vector);
    return vector;
  }

  release(vector: Vector): void {
    this.spare.push(vector);
  }

  /** Good until the next allocation. */
  view(vector: Vector): Float64Array {
    return this.engine.heap(0).subarray(vector, vector + this.count);
  }

  copy(from: Vector): Vector {
    const to = this.allocate();
    this.engine.heap(0).copyWithin(to, from, from + this.count);
    return to;
  }

  /** A term's values, computed once for all components. */
  column(term: Term): Vector {
    let vector = this.columns.get(term);
    if (vector === undefined) {
      this.columns.set(term, (vector = this.allocate()));
      fillTerm(term, this.mjd, this.view(vector));
    }
    return vector;
  }

  keepOnly(terms: readonly Term[]): void {
    for (const [term, vector] of this.columns) {
      if (terms.includes(term)) continue;
      this.columns.delete(term);
      this.release(vector);
    }
  }
}

export function usualIntervalDays(mjd: Float64Array): number {
  const count = Math.min(mjd.length - 1, 101);
  const gaps = Float64Array.from({ length: count }, (_, k) => {
    const at = Math.floor((k * (mjd.length - 1)) / count);
    return mjd[at + 1] - mjd[at];
  });
  return Math.max(1, Math.round(gaps.sort()[count >> 1] ?? 1));
}
