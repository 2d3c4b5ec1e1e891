// Writes observation files as the format descriptions lay them out, for the reader to read.
// `epochs` is a list of {timeS, flag, satellites: {G01: {L1C: value or [value, lossOfLock]}}} and {flag, lines}.

export const headerLine = (text, label) => text.padEnd(60) + label;

const pad = (value, width, fill = ' ') => String(value).padStart(width, fill);
const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, k) => items.slice(k * size, (k + 1) * size));
const columns = (values, decimals) => values.map((value) => pad(value.toFixed(decimals), 14)).join('');

function calendar(date, timeS) {
  const time = new Date(Date.parse(date) + 60_000 * Math.floor(timeS / 60));
  const parts = [
    time.getUTCFullYear(),
    time.getUTCMonth() + 1,
    time.getUTCDate(),
    time.getUTCHours(),
    time.getUTCMinutes(),
  ];
  return [parts, (timeS - 60 * Math.floor(timeS / 60)).toFixed(7)];
}

export function typeLines(types, version) {
  if (version < 3) {
    const line = (part, k) => pad(k ? '' : types.G.length, 6) + part.map((type) => pad(type, 6)).join('');
    return chunks(types.G, 9).map((part, k) => headerLine(line(part, k), '# / TYPES OF OBSERV'));
  }
  return Object.entries(types).flatMap(([system, all]) =>
    chunks(all, 13).map((part, k) =>
      headerLine(`${k ? '      ' : system + pad(all.length, 5)} ${part.join(' ')}`, 'SYS / # / OBS TYPES'),
    ),
  );
}

function header(epochs, settings) {
  const {
    version,
    types,
    date,
    marker = 'DEMO',
    antenna = 'DEMO_CHOKE      NONE',
    heightEastNorthM = [0, 0, 0],
  } = settings;
  const [parts, seconds] = calendar(date, epochs[0]?.timeS ?? 0);
  return [
    headerLine(`${pad(version.toFixed(2), 9)}           OBSERVATION DATA    M`, 'RINEX VERSION / TYPE'),
    headerLine(marker, 'MARKER NAME'),
    headerLine(`${'1'.padEnd(20)}${antenna}`, 'ANT # / TYPE'),
    headerLine(columns(settings.approximateM ?? [0, 0, 0], 4), 'APPROX POSITION XYZ'),
    headerLine(columns(heightEastNorthM, 4), 'ANTENNA: DELTA H/E/N'),
    ...typeLines(types, version),
    ...(settings.moreLines ?? []),
    headerLine(
      `${parts.map((part) => pad(part, 6)).join('')}${pad(seconds, 13)}     ${settings.timeSystem ?? 'GPS'}`,
      'TIME OF FIRST OBS',
    ),
    headerLine('', 'END OF HEADER'),
  ];
}

function epochLine({ timeS, flag = 0, satellites, lines }, { version, date }) {
  const tail = `  ${flag}${pad(lines?.length ?? Object.keys(satellites).length, 3)}`;
  if (lines) return (version < 3 ? ' '.repeat(26) : '>'.padEnd(29)) + tail;
  const [[year, ...rest], seconds] = calendar(date, timeS);
  const start = version < 3 ? ` ${pad(year % 100, 2, '0')}` : `> ${year}`;
  return `${start} ${rest.map((part) => pad(part, 2, version < 3 ? ' ' : '0')).join(' ')}${pad(seconds, 11)}${tail}`;
}

const cellsOf = (id, values, { version, types }) =>
  types[version < 3 ? 'G' : id[0]].map((type) => [values[type]].flat());

export function writeRinex(epochs, settings) {
  const out = header(epochs, settings);
  const field = ([value, lossOfLock]) =>
    value === undefined ? ' '.repeat(16) : `${columns([value], 3)}${lossOfLock ?? ' '}7`;
  for (const epoch of epochs) {
    if (epoch.lines) {
      out.push(epochLine(epoch, settings), ...epoch.lines);
      settings = { ...settings, types: epoch.types ?? settings.types };
      continue;
    }
    const ids = Object.keys(epoch.satellites);
    const fields = ids.map((id) => cellsOf(id, epoch.satellites[id], settings).map(field));
    if (settings.version < 3) {
      const lists = ids.length > 0 ? chunks(ids, 12) : [[]];
      out.push(...lists.map((part, k) => (k ? ' '.repeat(32) : epochLine(epoch, settings)) + part.join('')));
      out.push(...fields.flatMap((all) => chunks(all, 5).map((part) => part.join(''))));
    } else out.push(epochLine(epoch, settings), ...fields.map((all, k) => ids[k] + all.join('')));
  }
  return `${out.map((line) => line.trimEnd()).join('\n')}\n`;
}

function changes(old, text) {
  const change = (_, at) => ((old[at] ?? ' ') === (text[at] ?? ' ') ? ' ' : (text[at] ?? ' ') === ' ' ? '&' : text[at]);
  return Array.from({ length: Math.max(old.length, text.length) }, change)
    .join('')
    .trimEnd();
}

/** The highest difference of the last four values, or of as many as there are. */
const difference = (values) =>
  values.length === 1 ? values[0] : difference(values.slice(1).map((value, k) => value - values[k]));

export function writeCompactRinex(epochs, settings) {
  const old = settings.version < 3;
  const out = [
    headerLine(`${old ? '1.0' : '3.0'}                 COMPACT RINEX FORMAT`, 'CRINEX VERS   / TYPE'),
    headerLine('trfkit tests', 'CRINEX PROG / DATE'),
    ...header(epochs, settings),
  ];
  const fresh = (line) => (old ? `&${line.slice(1)}` : line);
  let [lastLine, before] = [undefined, {}];
  for (const epoch of epochs) {
    if (epoch.lines) {
      out.push(fresh(epochLine(epoch, settings)), ...epoch.lines);
      [lastLine, before, settings] = [undefined, {}, { ...settings, types: epoch.types ?? settings.types }];
      continue;
    }
    const line = epochLine(epoch, settings).padEnd(old ? 32 : 41) + Object.keys(epoch.satellites).join('');
    out.push(lastLine ? changes(lastLine, line) || ' ' : fresh(line), '');
    const now = {};
    for (const [id, values] of Object.entries(epoch.satellites)) {
      const cells = cellsOf(id, values, settings);
      const arcs = cells.map(([value], k) =>
        value === undefined ? [] : [...(before[id]?.arcs[k].slice(-3) ?? []), Math.round(value.toFixed(3) * 1000)],
      );
      const fields = arcs.map((arc) => (arc.length === 0 ? '' : `${arc.length === 1 ? '3&' : ''}${difference(arc)}`));
      const flags = cells.map(([value, lossOfLock]) => (value === undefined ? '  ' : `${lossOfLock ?? ' '}7`)).join('');
      out.push(`${fields.join(' ')} ${changes(before[id]?.flags ?? '', flags)}`.trimEnd());
      now[id] = { arcs, flags };
    }
    [lastLine, before] = [line, now];
  }
  return `${out.join('\n')}\n`;
}
