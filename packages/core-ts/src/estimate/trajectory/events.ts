import { isSameStation } from '../station.js';

export type DecayForm = 'log' | 'exp';

/** Something that is known, or suspected, to have moved a station. */
export interface StationEvent {
  /** Without a name, the event applies to every station. */
  station?: string;
  /** A decimal year. Observations from this instant on lie after the step. */
  epoch: number;
  /** Earthquakes, and steps of unknown cause, are tested for a decay. */
  kind: 'equipment' | 'earthquake' | 'unknown';
  description?: string;
  magnitude?: number;
  /** The step is kept only if the data show it, as suits NGL's list of every earthquake within reach. */
  possible?: boolean;
  /** A decay with a fixed time constant, in place of a step. */
  decay?: { form: DecayForm; tauDays: number };
}

export function eventsAt(station: string, events: readonly StationEvent[]): StationEvent[] {
  return events.filter((event) => event.station === undefined || isSameStation(event.station, station));
}
