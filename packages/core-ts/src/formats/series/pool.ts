// Joins the rows that several files, or several frames, hold of one station.
import { TrfkitError } from '../../errors.js';
import { buildSeries, ROW_LENGTH, type Series, type SeriesRows } from '../../estimate/series.js';
import { groupedBy, stationKey } from '../../estimate/station.js';
import type { StationEvent } from '../../estimate/trajectory/events.js';
import { epochFromMjd } from '../../time/calendar.js';
import { counted, listed } from '../../words.js';

/** The rows of each station, in the order in which the stations first appear. A part that stands alone is never joined. */
export function groupParts(parts: readonly SeriesRows[]): SeriesRows[][] {
  let alone = 0;
  return [...groupedBy(parts, (part) => (part.alone ? `\n${alone++}` : stationKey(part.station))).values()];
}

/** Where the frames follow one another in time, each change is a step. */
function frameChanges(parts: readonly SeriesRows[]): { frames: string[]; events: StationEvent[] } {
  const spans = [
    ...groupedBy(
      parts.filter(({ frame }) => frame),
      ({ frame = '' }) => frame,
    ),
  ].map(([frame, some]) => {
    let [first, last] = [Infinity, -Infinity];
    for (const { values } of some) {
      for (let at = 0; at < values.length; at += ROW_LENGTH)
        [first, last] = [Math.min(first, values[at]), Math.max(last, values[at])];
    }
    return { frame, first, last };
  });
  spans.sort((a, b) => a.first - b.first);
  const successive = spans.every(({ first }, at) => at === 0 || first > spans[at - 1].last);
  const events = spans.slice(1).map(({ frame, first }): StationEvent => ({
    epoch: epochFromMjd(first),
    kind: 'equipment',
    description: `change of frame to ${frame}`,
  }));
  return { frames: spans.map(({ frame }) => frame), events: successive ? events : [] };
}

export function joinParts(parts: readonly SeriesRows[]): Series {
  const [first] = parts;
  const fault = parts.find((part) => part.fault)?.fault;
  if (fault) throw new TrfkitError(fault.code, fault.message);
  if (parts.length === 1) return buildSeries(first);
  const odd = parts.find(({ axes }) => (axes === 'enu') !== (first.axes === 'enu'));
  if (odd) {
    const reason = `${first.source} and ${odd.source} give it on different axes, one geocentric and one local, so they cannot be joined. Give one at a time.`;
    throw new TrfkitError('bad_format', reason);
  }
  const sources = new Set(parts.map(({ source }) => source));
  const all = (key: 'notes' | 'warnings'): string[] => [...new Set(parts.flatMap((part) => part[key] ?? []))];
  const { frames, events } = frameChanges(parts);
  const warnings = all('warnings');
  if (frames.length > 1) {
    const handling = events.length > 0 ? 'Each change is fitted as a step.' : 'They are fitted as one.';
    warnings.push(
      `The positions are in several frames: ${listed(frames)}. ${handling} It is better to transform them to one frame first.`,
    );
  }
  return buildSeries({
    ...first,
    source: sources.size > 1 ? `${first.source} and ${counted(sources.size - 1, 'other file')}` : first.source,
    frame: frames.at(-1),
    values: parts.flatMap(({ values }) => values),
    events,
    notes: all('notes'),
    warnings,
  });
}
