// Made-up satellite products with a planted truth, for the tests, the benchmark and the examples.
// Nothing here comes from the code under test. Times are seconds after START, in GPS time.

/** Wednesday 1 November 2023, in GPS week 2286. */
export const START = { ms: Date.UTC(2023, 10, 1), week: 2286, secondOfWeek: 259_200, gpsS: 2286 * 604_800 + 259_200 };
export const GM = 3.986005e14;
export const OMEGA = 7.2921151467e-5;
export const C = 299_792_458;

export const prnRange = (system, count) =>
  Array.from({ length: count }, (_, at) => system + String(at + 1).padStart(2, '0'));

/** Kepler elements at START, spread over six planes. `node` is an Earth-fixed longitude. */
export function elementsOf(prn) {
  const n = Number(prn.slice(1)) + 37 * (prn.charCodeAt(0) - 71);
  return {
    a: 26_560_000 + 100 * n,
    e: 0.002 * (1 + (Math.abs(n) % 7)),
    i: 0.96,
    node: (n % 6) * 1.047,
    perigee: (0.4 * n) % 3,
    m0: (1.3 * n) % 3,
  };
}

const turnZ = ([x, y, z], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
  z,
];
const turnX = ([x, y, z], angle) => [
  x,
  y * Math.cos(angle) - z * Math.sin(angle),
  y * Math.sin(angle) + z * Math.cos(angle),
];

/** The Earth-fixed position on an unperturbed ellipse, and the unit normal of its plane. */
export function kepler(prn, seconds) {
  const { a, e, i, node, perigee, m0 } = elementsOf(prn);
  const mean = m0 + Math.sqrt(GM / a ** 3) * seconds;
  let anomaly = mean;
  for (let round = 0; round < 12; round++) anomaly = mean + e * Math.sin(anomaly);
  const place = (vector) => turnZ(turnX(turnZ(vector, perigee), i), node - OMEGA * seconds);
  return {
    position: place([a * (Math.cos(anomaly) - e), a * Math.sqrt(1 - e * e) * Math.sin(anomaly), 0]),
    normal: place([0, 0, 1]),
  };
}

export const truePosition = (prn, seconds) => kepler(prn, seconds).position;
export const trueClock = (prn, seconds) => (Number(prn.slice(1)) - 16.3) * 2e-5 + 3e-12 * seconds;

export function trueVelocity(prn, seconds) {
  const [before, after] = [truePosition(prn, seconds - 0.05), truePosition(prn, seconds + 0.05)];
  return after.map((value, axis) => (value - before[axis]) / 0.1);
}

/** The true position, moved by metres along the radius, the track and the plane's normal. */
export function displaced(prn, seconds, [radial, along, across]) {
  const { position, normal: n } = kepler(prn, seconds);
  const r = position.map((value) => value / Math.hypot(...position));
  const t = [n[1] * r[2] - n[2] * r[1], n[2] * r[0] - n[0] * r[2], n[0] * r[1] - n[1] * r[0]];
  return position.map((value, axis) => value + radial * r[axis] + along * t[axis] + across * n[axis]);
}

/** IERS Conventions (2010) Eq. 4.3, with mm, ppb and mas. */
export function helmert([x, y, z], [tx, ty, tz, ppb, ...mas]) {
  const [s, [rx, ry, rz]] = [ppb * 1e-9, mas.map((angle) => (angle * Math.PI) / 648e6)];
  return [
    x + tx / 1e3 + s * x - rz * y + ry * z,
    y + ty / 1e3 + rz * x + s * y - rx * z,
    z + tz / 1e3 - ry * x + rx * y + s * z,
  ];
}

const fixed = (value, width, decimals = 0) => value.toFixed(decimals).padStart(width);
const labelled = (content, label, column = 60) => content.padEnd(column) + label;

function dateFields(seconds) {
  const date = new Date(START.ms + 1000 * seconds);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
  ];
}

function dateText(seconds, width, decimals) {
  const [year, ...rest] = dateFields(seconds);
  return year + rest.map((value, at) => (at < 4 ? fixed(value, 3) : fixed(value, width, decimals))).join('');
}

/** `position` and `clock` may return undefined for a missing value. `tail` gives a record's columns 61 to 80. */
export function sp3File(options = {}) {
  const {
    name = 'made.sp3',
    version = 'c',
    label = 'IGS20',
    timeSystem = 'GPS',
    prns = prnRange('G', 8),
    comments = [],
  } = options;
  const { first = 0, step = 900, epochs = 16, velocities = false, width = 14, decimals = 6, eof = true } = options;
  const { position = truePosition, clock = trueClock, tail = () => '' } = options;
  const early = version < 'b';
  const id = (prn) => (early ? fixed(Number(prn.slice(1)), 3) : prn);
  const rows = Array.from({ length: Math.max(5, Math.ceil(prns.length / 17)) }, (_, row) =>
    Array.from({ length: 17 }, (_, at) => (prns[17 * row + at] ? id(prns[17 * row + at]) : '  0')).join(''),
  );
  const twice = (line) => [line, line];
  const spare = 'ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc';
  const day = Math.floor(first / 86_400);
  const lines = [
    `#${version}${velocities ? 'V' : 'P'}${dateText(first, 12, 8)}${fixed(epochs, 8)} ORBIT ${label.padEnd(5)} FIT MADE`,
    `## ${START.week}${fixed(START.secondOfWeek + first, 16, 8)}${fixed(step, 15, 8)} ${60_249 + day}${fixed(first / 86_400 - day, 16, 13)}`,
    ...rows.map((row, at) => `+${at === 0 ? fixed(prns.length, 5) : '     '}   ${row}`),
    ...rows.map(() => `++       ${'  0'.repeat(17)}`),
    `%c ${early ? 'cc cc ccc' : `${prns.every((prn) => prn[0] === 'G') ? 'G' : 'M'}  cc ${timeSystem}`} ${spare}`,
    `%c cc cc ccc ${spare}`,
    ...twice('%f  0.0000000  0.000000000  0.00000000000  0.000000000000000'),
    ...twice('%i    0    0    0    0      0      0      0      0         0'),
    ...[0, 1, 2, 3].map((at) => `/* ${comments[at] ?? ''}`.trimEnd()),
  ];
  const fields = (values) => values.map((value) => fixed(value, width, decimals)).join('');
  for (let seconds = first; seconds < first + epochs * step; seconds += step) {
    lines.push(`*  ${dateText(seconds, 12, 8)}`);
    for (const prn of prns) {
      const km = (position(prn, seconds) ?? [0, 0, 0]).map((value) => value / 1000);
      lines.push(`P${id(prn)}${fields([...km, (clock(prn, seconds) ?? 0.999999999999) * 1e6])}${tail(prn, seconds)}`);
      if (velocities)
        lines.push(`V${id(prn)}${fields([...trueVelocity(prn, seconds).map((value) => value * 10), 0.03])}`);
    }
  }
  return { name, text: `${lines.join('\n')}\n${eof ? 'EOF\n' : ''}` };
}

/** Fortran's 0.123456789012E-03, in 19 columns. */
function fortran(value, letter = 'E') {
  const [digits, power] = Math.abs(value).toExponential(11).split('e');
  const exponent = value === 0 ? 0 : Number(power) + 1;
  return `${value < 0 ? '-' : ' '}0.${digits.replace('.', '')}${letter}${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `values` is the number of values a record: the offset, then sigmas and rates. */
export function clockFile(options = {}) {
  const { name = 'made.clk', version = 3, prns = prnRange('G', 8), first = 0, step = 300, epochs = 12 } = options;
  const { clock = trueClock, values = 2, stations = ['ABCD'], model, timeSystem = 'GPS' } = options;
  const wide = version >= 3.04;
  const header = (content, label) => labelled(content, label, wide ? 65 : 60);
  const lines = [
    header(
      wide ? `${version.toFixed(2).padEnd(21)}C                    M` : `${fixed(version, 9, 2).padEnd(20)}CLOCK DATA`,
      'RINEX VERSION / TYPE',
    ),
    header('Made-up data', 'COMMENT'),
    ...(version >= 3 ? [header(`   ${timeSystem}`, 'TIME SYSTEM ID')] : []),
    ...(model ? [header('G MADE'.padEnd(wide ? 22 : 20) + model, 'SYS / PCVS APPLIED')] : []),
    header('     2    AR    AS', '# / TYPES OF DATA'),
    header('', 'END OF HEADER'),
  ];
  const sigma = ` ${fortran(2e-11)}`;
  const more =
    values > 2
      ? `\n${Array(values - 2)
          .fill(fortran(-1e-13))
          .join(' ')}`
      : '';
  for (let seconds = first; seconds < first + epochs * step; seconds += step) {
    const date = dateText(seconds, 10, 6);
    const add = (kind, id, offset) =>
      lines.push(
        `${kind} ${id.padEnd(wide ? 9 : 4)} ${date}${fixed(values, 3)}   ${fortran(offset)}${values > 1 ? sigma : ''}${more}`,
      );
    if (seconds % 300 === 0) for (const station of stations) add('AR', station, 1e-7);
    for (const prn of prns) if (clock(prn, seconds) !== undefined) add('AS', prn, clock(prn, seconds));
  }
  return { name, text: `${lines.join('\n')}\n` };
}

/**
 * Records every two hours. `edit(prn, seconds)` may return `health`, `fitHours`, `week`, the `orbitOf` another PRN,
 * `lowerM` to shrink the orbit at the same period, and `aheadM` to move the satellite along it.
 */
export function navigationFile({
  name = 'made.rnx',
  version = 3,
  prns = prnRange('G', 8),
  times = [0, 7200, 14_400],
  edit = () => ({}),
} = {}) {
  const lines = [
    labelled(`${fixed(version, 9, 2).padEnd(20)}NAVIGATION DATA     ${version < 3 ? '' : 'G'}`, 'RINEX VERSION / TYPE'),
    labelled('Synthetic: made-up orbits', 'COMMENT'),
    labelled('', 'END OF HEADER'),
  ];
  const numbers = (values) => values.map((value) => fortran(value, version < 3 ? 'D' : 'E')).join('');
  for (const seconds of times) {
    for (const prn of prns) {
      const { health = 0, fitHours = 4, orbitOf = prn, lowerM = 0, aheadM = 0, ...rest } = edit(prn, seconds);
      const { a, e, i, node, perigee, m0 } = elementsOf(orbitOf);
      const motion = Math.sqrt(GM / a ** 3);
      const sinceWeek = START.secondOfWeek + seconds;
      const toe = sinceWeek % 604_800;
      const week = rest.week ?? START.week + Math.floor(sinceWeek / 604_800);
      const [year, ...date] = dateFields(seconds);
      const start =
        version < 3
          ? fixed(Number(prn.slice(1)), 2) +
            [year % 100, ...date.slice(0, 4)].map((value) => fixed(value, 3)).join('') +
            fixed(date[4], 5, 1)
          : [prn, year, ...date.map((value) => String(value).padStart(2, '0'))].join(' ');
      const turn = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));
      const orbit = [
        [1, 0, motion - Math.sqrt(GM / (a - lowerM) ** 3), turn(m0 + motion * seconds + aheadM / a)],
        [0, e, 0, Math.sqrt(a - lowerM)],
        [toe, 0, turn(node + OMEGA * (toe - seconds)), 0],
        [i, 0, perigee, 0],
        [0, 1, week, 0],
        [2, health, 0, 1],
        [toe, fitHours],
      ];
      if (version >= 4) lines.push(`> EPH ${prn} LNAV`);
      lines.push(
        start + numbers([trueClock(prn, seconds), 3e-12, 0]),
        ...orbit.map((row) => ' '.repeat(version < 3 ? 3 : 4) + numbers(row)),
      );
    }
  }
  return { name, text: `${lines.join('\n')}\n` };
}

/**
 * A satellite is `{ prn, svn, block, from, until, offsets }`, with dates as `[y, m, d]` and offsets in mm by frequency.
 * A receiver antenna has `type` instead, and may have `variation(zenithDeg, azimuthDeg)` in mm.
 */
export function antexFile(
  antennas,
  { name = 'made.atx', model = 'MADE', comments = ['Synthetic: for tests and examples only'] } = {},
) {
  const lines = [
    labelled('     1.4            M', 'ANTEX VERSION / SYST'),
    labelled('A', 'PCV TYPE / REFANT'),
    ...comments.map((comment) => labelled(comment, 'COMMENT')),
    labelled('', 'END OF HEADER'),
  ];
  const add = (content, label) => lines.push(labelled(content, label));
  for (const { prn = '', svn = '', block, type = `BLOCK ${block}`, from, until, offsets, variation } of antennas) {
    const angles = prn ? [0, 7, 14] : [0, 30, 60, 90];
    const row = (azimuth) => angles.map((angle) => fixed(variation?.(angle, azimuth) ?? 0, 8, 2)).join('');
    const date = (fields) => fields.map((value) => fixed(value, 6)).join('');
    add('', 'START OF ANTENNA');
    add(type.padEnd(20) + prn.padEnd(20) + svn, 'TYPE / SERIAL NO');
    add('                                             0    01-NOV-23', 'METH / BY / # / DATE');
    add(fixed(variation ? 90 : 0, 8, 1), 'DAZI');
    add(`  ${[0, angles.at(-1), angles[1]].map((angle) => fixed(angle, 6, 1)).join('')}`, 'ZEN1 / ZEN2 / DZEN');
    add(fixed(Object.keys(offsets).length, 6), '# OF FREQUENCIES');
    if (from) add(`${date([...from, 0, 0])}    0.0000000`, 'VALID FROM');
    if (until) add(`${date([...until, 23, 59])}   59.9999999`, 'VALID UNTIL');
    add(model, 'SINEX CODE');
    for (const [code, offset] of Object.entries(offsets)) {
      add(`   ${code}`, 'START OF FREQUENCY');
      add(offset.map((value) => fixed(value, 10, 2)).join(''), 'NORTH / EAST / UP');
      lines.push(`   NOAZI${row(undefined)}`);
      if (variation) lines.push(...[0, 90, 180, 270, 360].map((azimuth) => fixed(azimuth, 8, 1) + row(azimuth)));
      add(`   ${code}`, 'END OF FREQUENCY');
    }
    add('', 'END OF ANTENNA');
  }
  return { name, text: `${lines.join('\n')}\n` };
}

export const sameOnBoth = (offset) => ({ G01: offset, G02: offset });

/** Eight vehicles of the notice's Tables 3 and 4, with their G2296 offsets and their G2139 Z, in mm. */
export const FLEET = [
  ['G01', 'G074', 'IIIA', 1090, { G01: [-59.94, 17.48, 1179.8], G02: [-59.26, 15.6, 687.83] }],
  ['G02', 'G075', 'IIIA', 1074, { G01: [-64.42, 19.48, 1188.42], G02: [-64.79, 22.06, 702.29] }],
  ['G03', 'G076', 'IIIA', 1062, { G01: [-66.51, 19.09, 1183.82], G02: [-64.88, 17.12, 707.3] }],
  ['G04', 'G043', 'IIR-A', 1348.3, sameOnBoth([-2.4, -1.6, 1287.12])],
  ['G05', 'G050', 'IIR-M', 778, sameOnBoth([-3.3, -0.3, 742.63])],
  ['G06', 'G059', 'IIR-B', 808.2, sameOnBoth([8.6, -0.6, 718.61])],
  ['G07', 'G069', 'IIF', 1550.6, sameOnBoth([394, 0, 1482.26])],
  ['G08', 'G072', 'IIF', 1501.4, sameOnBoth([394, 0, 1427.68])],
].map(([prn, svn, block, oldZ, offsets]) => {
  // L1 and L2 are 154 and 120 times 10.23 MHz.
  const newZ = (154 ** 2 * offsets.G01[2] - 120 ** 2 * offsets.G02[2]) / (154 ** 2 - 120 ** 2);
  return { prn, svn, block, offsets, from: [2023, 1, 1], oldZM: oldZ / 1000, newZM: newZ / 1000 };
});

export const vehicleOf = (prn) => FLEET.find((vehicle) => vehicle.prn === prn);

/** The clock that an analyst who assumes the G2139 offset must estimate, to explain the same range ρ − z − c·clock. */
export function oldClock(prn, seconds) {
  const { oldZM = 0, newZM = 0 } = vehicleOf(prn) ?? {};
  return (newZM + C * trueClock(prn, seconds) - oldZM) / C;
}
