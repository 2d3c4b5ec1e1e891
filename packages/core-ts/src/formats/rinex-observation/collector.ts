// Picks the best code and phase of each band from a satellite's values, and gathers them as records.
import {
  allocateObservations,
  copyObservations,
  sliceObservations,
  type Observations,
} from '../../positioning/observations.js';
import { GPS, PRN_LIMIT, WAVELENGTH_1_M, WAVELENGTH_2_M } from '../../positioning/signals.js';
import { gpsSecondsFromMjd } from '../../satellites/gps-time.js';
import { POWER_FAILURE, type EpochLine } from './epoch.js';
import type { ObservationHeader } from './header.js';

/** One epoch is kept of each span this long. Faster data adds nothing: its errors last for minutes. */
const SAMPLING_S = 30;
/** A clock that runs free tags a whole second as some milliseconds before it. */
const EARLY_TAG_S = 0.02;
const LOSS_OF_LOCK = 1;
const HALF_CYCLE = 2;

const SIGNAL_TYPES = GPS.bands.flatMap((band) => [band.codeTypes, band.phaseTypes]);

export class Collector {
  /** All the columns that may be used, in rising order. */
  columns: number[] = [];
  /** For each of the four signals, the columns that may give it, best first. Those after one that does are not used. */
  choices: number[][] = [];
  /** A satellite's value in each column, 0 where missing, and its loss-of-lock indicator. */
  values = new Float64Array(0);
  indicators = new Uint8Array(0);
  /** How many records had each of the first band's code and phase, then the second's. */
  readonly present = [0, 0, 0, 0];
  /** Epochs that come before one already read. */
  disordered = 0;
  count = 0;

  private records = allocateObservations(NaN, 2 ** 15);
  private scales: number[] = [];
  private halfCycleMask = 0;
  private timeS = -Infinity;
  private slot = -Infinity;
  private keeping = false;
  private readonly lostLock = new Uint8Array(PRN_LIMIT);
  private readonly lastPhaseColumns = new Int32Array(PRN_LIMIT);
  private readonly lastTimeS = new Float64Array(PRN_LIMIT).fill(NaN);

  constructor(
    header: ObservationHeader,
    private readonly toGpsTime: (readingS: number) => number,
  ) {
    this.useTypes(header);
  }

  useTypes({ types, scales, version }: ObservationHeader): void {
    this.choices = SIGNAL_TYPES.map((wanted) => wanted.map((type) => types.indexOf(type)).filter((at) => at >= 0));
    this.columns = this.choices.flat().sort((a, b) => a - b);
    this.scales = types.map((type) => scales.get(type) ?? scales.get('*') ?? 1);
    this.values = new Float64Array(types.length);
    this.indicators = new Uint8Array(types.length);
    // In RINEX 2 this bit tells of a squaring receiver, whose half cycles a float ambiguity takes up.
    this.halfCycleMask = version < 3 ? 0 : HALF_CYCLE;
  }

  startEpoch({ dayMjd, secondsOfDay, flag }: EpochLine): void {
    if (Number.isNaN(this.records.dayMjd)) this.records.dayMjd = dayMjd;
    const midnightS = this.toGpsTime(gpsSecondsFromMjd(dayMjd)) - gpsSecondsFromMjd(this.records.dayMjd);
    const timeS = midnightS + secondsOfDay;
    const slot = Math.floor((timeS + EARLY_TAG_S) / SAMPLING_S);
    if (flag === POWER_FAILURE) this.lostLock.fill(1);
    if (timeS < this.timeS) this.disordered++;
    this.keeping = slot > this.slot;
    if (this.keeping) [this.slot, this.timeS] = [slot, timeS];
  }

  /** Whether a column that has been filled gives its signal. The odd signals are phases. */
  gives(signal: number, column: number): boolean {
    return this.values[column] !== 0 && (this.indicators[column] & ((signal & 1) * this.halfCycleMask)) === 0;
  }

  private choose(signal: number): number {
    const choices = this.choices[signal];
    for (let k = 0; k < choices.length; k++) {
      if (!this.gives(signal, choices[k])) continue;
      this.present[signal]++;
      return choices[k];
    }
    return -1;
  }

  /** Takes the satellite whose `values` and `indicators` have just been filled. */
  add(prn: number): void {
    const { values, indicators, scales } = this;
    const code1 = this.choose(0);
    const phase1 = this.choose(1);
    const code2 = this.choose(2);
    const phase2 = this.choose(3);
    if (phase1 >= 0) this.lostLock[prn] |= indicators[phase1] & LOSS_OF_LOCK;
    if (phase2 >= 0) this.lostLock[prn] |= indicators[phase2] & LOSS_OF_LOCK;
    if (!this.keeping || (code1 | phase1 | code2 | phase2) < 0 || this.lastTimeS[prn] === this.timeS) return;

    if (this.count === this.records.prn.length) {
      const larger = allocateObservations(this.records.dayMjd, 2 * this.count);
      copyObservations(this.records, larger);
      this.records = larger;
    }
    const { records } = this;
    const at = this.count++;
    // Two signals of one band have ambiguities of their own.
    const phaseColumns = phase1 * values.length + phase2;
    records.timeS[at] = this.timeS;
    records.prn[at] = prn;
    records.code1M[at] = values[code1] / scales[code1];
    records.code2M[at] = values[code2] / scales[code2];
    records.phase1M[at] = (values[phase1] / scales[phase1]) * WAVELENGTH_1_M;
    records.phase2M[at] = (values[phase2] / scales[phase2]) * WAVELENGTH_2_M;
    records.lostLock[at] = phaseColumns === this.lastPhaseColumns[prn] ? this.lostLock[prn] : 1;
    this.lostLock[prn] = 0;
    this.lastPhaseColumns[prn] = phaseColumns;
    this.lastTimeS[prn] = this.timeS;
  }

  observations(): Observations {
    return sliceObservations(this.records, 0, this.count);
  }
}
