import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../src/formats/text.js';
import { readEvents, readSeries, writeSinex } from '../../../src/index.js';

// One station at 45° N on the Greenwich meridian, on 2020-01-01 (MJD 58849) and the next day, by when it has moved
// 10 mm east, 20 mm north and 30 mm up. GeographicLib gives its coordinates, and the meridian arc of 4984944.3779 m.
const XYZ = [
  [4517590.8789, 0, 4487348.4088],
  [4517590.885971, 0.01, 4487348.444155],
].map((row) => row.join(' '));
const CSV = XYZ.map((row) => row.replaceAll(' ', ','));
const TAIL = '0.001 0.002 0.003 0.1 0.2 0.3';
const SAMPLES = {
  'a.tenv3': `site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m)
ABCD 20JAN01 2020.0000 58849 2086 3 0.0 0 0.000000 4984944 0.377900 0 0.000000 0.0 ${TAIL}
ABCD 20JAN02 2020.0027 58850 2086 4 0.0 1 -0.990000 4984943 1.397900 -1 1.030000 0.0 ${TAIL}`,
  'new.tenv': `ABCD 20JAN01 2020.0000 58849 2086 3 0.0 0.0 4984944.3779 0.0 0.0 ${TAIL}
ABCD 20JAN02 2020.0027 58850 2086 4 0.0 0.01 4984944.3979 0.03 0.0 ${TAIL}`,
  'old.tenv': `ABCD 20JAN01 2020.0000 58849 2086 3 -0.000 0.000 0.000 0.0 ${TAIL}
ABCD 20JAN02 2020.0027 58850 2086 4 0.010 0.020 0.030 0.0 ${TAIL}`,
  'a.txyz2': `ABCD 20JAN01 2020.0000 0.45175908789E+07 0.0E+00 0.44873484088E+07 ${TAIL} 0\nABCD 20JAN02 2020.0027 ${XYZ[1]} ${TAIL} 0`,
  'a.llh': `Name Date Year Latitude Longitude Height sigma(Lat) sigma(Long) sigma(h) antenna
ABCD 20JAN01 2020.0000 45.0 0.0 0.0 0.00000001 0.00000001 0.003 0.0
ABCD 20JAN02 2020.0027 45.00000017997 0.00000012683 0.03 0.00000001 0.00000001 0.003 0.0`,
  'ABCD.series': `2020.0 0.0 0.0 0.0 ${TAIL} 631152000.00 2020 1 1 12 0 0\n2020.0027 0.01 0.02 0.03 ${TAIL} 631238400.00 2020 1 2 12 0 0`,
  'ABCD_igs.xyz': `2086 3 58849.5 2020-01-01T12:00:00 ${XYZ[0]} ${TAIL}\n2086 4 58850.5 2020-01-02T12:00:00 ${XYZ[1]} ${TAIL}`,
  'pbo.pos': `PBO Station Position Time Series. Reference Frame : IGS14\n4-character ID: ABCD\n*YYYYMMDD HHMMSS
 20200101 120000 58849.5000 ${XYZ[0]} ${TAIL} 45 0 0 0 0 0 ${TAIL} final
 20200102 120000 58850.5000 ${XYZ[1]} ${TAIL} 45 0 0 0.02 0.01 0.03 ${TAIL} rapid`,
  'raw.xyz': `ABCD 2020-01-01T12:00:00 ${XYZ[0]} ${TAIL}\nABCD 2020-01-02T12:00:00 ${XYZ[1]} ${TAIL}`,
  'abcdRaw.xyz': `2020.0014 2020 001 ${XYZ[0]} ${TAIL}\n2020.0041 2020 002 ${XYZ[1]} ${TAIL}`,
  'abcdCleanUnf.neu':
    '2020.0014 2020 1 0.0 0.0 0.0 0.002 0.001 0.003\n2020.0041 2020 2 0.02 0.01 0.03 0.002 0.001 0.003',
  'abcdRawTrend.neu':
    '# Dec Yr Yr DayOfYr N E U (mm)\n2020.0014 2020 000 0.0 0.0 0.0 2 1 3\n2020.0041 2020 001 20 10 30 2 1 3',
  'spot.enu': `# SPOTGINS SOLUTION [POSITION] v2\n# STATION : ABCD\n# X_pos : 4517590.8789\n# Y_pos : 0\n# Z_pos : 4487348.4088
 58849.5 0 0 0 0.001 0.002 0.003 20200101120000 2020.0013 G\n 58850.5 0.01 0.02 0.03 0.001 0.002 0.003 20200102120000 2020.0041 GE`,
  'xyz.csv': `station,date,x,y,z\nABCD,2020-01-01T12:00:00,${CSV[0]}\nABCD,2020-01-02T12:00:00,${CSV[1]}`,
  'ABCD.csv': 'date,lat,lon,h\n2020-01-01T12:00:00,45,0,0\n2020-01-02T12:00:00,45.00000017997,0.00000012683,0.03',
  'enu.csv': 'station,date,e,n,u\nABCD,2020-01-01T12:00:00,0,0,0\nABCD,2020-01-02T12:00:00,0.01,0.02,0.03',
};
const RELATIVE = /old|series|neu|enu\.csv/;
const read = (name, text = SAMPLES[name]) => readSeries({ name, text });
const near = (values, decimals = 5) => values.map((value) => expect.closeTo(value, decimals));

describe.each(Object.keys(SAMPLES))('%s', (name) => {
  test('gives the station, the days and the motion', () => {
    const [{ station, mjd, enuM, originM }] = read(name);
    expect([station, ...mjd]).toEqual(['ABCD', ...near([58_849.5, 58_850.5])]);
    expect(enuM.map(([first, second]) => second - first)).toEqual(near([0.01, 0.02, 0.03]));
    expect(originM).toEqual(RELATIVE.test(name) ? undefined : near(XYZ[0].split(' ').map(Number), 1));
  });

  test('reads the same in UTF-16 with CRLF and empty lines', () => {
    const bytes = Buffer.from(`\ufeff${SAMPLES[name].replaceAll('\n', '\r\n\r\n')}\r\n`, 'utf16le');
    expect(readSeries(decodeText(bytes, { name }))).toEqual(read(name));
  });

  test('when damaged, gives finite numbers or our own error', () => {
    const edit = fc.tuple(
      fc.nat(SAMPLES[name].length),
      fc.nat(12),
      fc.constantFrom('', ' ', '\n', '-', '.', 'NaN', '9e999', '99999', 'x', '#'),
    );
    const check = (edits) => {
      const text = edits.reduce(
        (sofar, [at, cut, added]) => sofar.slice(0, at) + added + sofar.slice(at + cut),
        SAMPLES[name],
      );
      let series = [];
      try {
        series = read(name, text);
      } catch (error) {
        expect(error.name, error.stack).toBe('TrfkitError');
      }
      expect(series.flatMap(({ mjd, enuM }) => [mjd, ...enuM]).every((values) => values.every(Number.isFinite))).toBe(
        true,
      );
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), check), { numRuns: 200 });
  });
});

test("tenv3's arcs give the station's place to 0.1 mm", () => {
  const [{ originM }] = read('a.tenv3', SAMPLES['a.tenv3'].split('\n')[1]);
  expect(originM).toEqual(near(XYZ[0].split(' ').map(Number), 3.7));
});

test("Hector's mom is one component in millimetres, with its offsets and decays", () => {
  const [series] = read(
    't.mom',
    '# sampling period 1.0\n# offset 58849.0\n# log 58849.0 10.0\n58848.0 1.5\n58849.0 NaN\n58850.0 2.5\n',
  );
  expect(series.enuM.map((values) => [...values])).toEqual([near([0.0015, 0.0025], 9)]);
  expect(series.events).toMatchObject([{ epoch: 2020 }, { epoch: 2020, decay: { form: 'log', tauDays: 10 } }]);
  expect(series.notes).toEqual(['Left out 1 row without a position.']);
});

test('rows are sorted, stations parted, and a repeated day averaged', () => {
  const rows = ['B,2020-01-03,3', 'A,2020-01-02,2', 'a,2020-01-01,1', 'B,2020-01-01,1', 'A,2020-01-02,4'];
  const series = read('t.csv', `station,date,e,n,u\n${rows.map((row) => `${row},0,0`).join('\n')}`);
  expect(series.map(({ station, mjd, enuM }) => [station, [...mjd], [...enuM[0]]])).toEqual([
    ['B', near([58_849, 58_851]), [1, 3]],
    ['A', near([58_849, 58_850]), [1, 3]],
  ]);
  expect(series[1].notes).toEqual(['Averaged 1 row with others of the same day.']);
});

test('days written as years of 365.25 days are never taken for repeats', () => {
  const rows = Array.from({ length: 3000 }, (_, day) => `A,${(2010 + day / 365.25).toFixed(4)},0,0,0`);
  expect(read('t.csv', `station,epoch,e,n,u\n${rows.join('\n')}`)[0].mjd).toHaveLength(3000);
});

test('a fault names its file and line', () => {
  expect(() => read('a.tenv3', SAMPLES['a.tenv3'].slice(0, -40))).toThrow(/a.tenv3, line 3: .* cut short/);
  expect(() => read('old.tenv', SAMPLES['old.tenv'].replace('0.020', '0.O20'))).toThrow(/line 2: Field 8, "0.O20"/);
  expect(() => read('t.csv', 'station,x,y,z\nA,4517590,0,4487348')).toThrow(/date/);
});

test("a table's bad row is left out with a warning, and spares the rest", () => {
  const [series] = read('enu.csv', `${SAMPLES['enu.csv']}\nABCD,2020-01-03,oops,0,0`);
  expect(series.mjd).toHaveLength(2);
  expect(series.warnings.join()).toMatch(/line 4/);
});

describe('daily results', () => {
  const position = (day) => XYZ[day].split(' ').map(Number);
  const sinex = (day, frame) => ({
    name: `day${day}.snx`,
    text: writeSinex({
      frame,
      stations: ['ABCD', 'WXYZ'].map((name) => ({ name, positionM: position(day), epoch: 2020 + (day + 0.5) / 366 })),
    }),
  });
  const rtklib = (name, day, mode = 'ppp-static') => ({
    name,
    text: `% program   : RTKLIB ver.2.4.3\n% pos mode  : ${mode}\n%\n% (x/y/z-ecef=WGS84,Q=1:fix,2:float,3:sbas,4:dgps,5:single,6:ppp,ns=# of satellites)
%  GPST                      x-ecef(m)      y-ecef(m)      z-ecef(m)   Q  ns   sdx(m)   sdy(m)   sdz(m)  sdxy(m)  sdyz(m)  sdzx(m) age(s)  ratio
2020/01/0${day + 1} 00:00:00.000 4517593.0 1.0 4487349.0 6 8 2.0 2.0 2.0 0.0 0.0 0.0 0.00 0.0
2020/01/0${day + 1} 23:59:30.000 ${XYZ[day]} 6 8 0.001 0.001 0.001 0.0 0.0 0.0 0.00 0.0\n`,
  });
  const sum = (name, day, marker) => ({
    name,
    text: `HDR GRP CANADIAN GEODETIC SURVEY\nMKR ${marker}\nMOD STATIC\nPOS CRD  SYST        EPOCH          A_PRIORI         ESTIMATED       DIFF SIGMA(95%) CORRELATIONS
${position(day)
  .map(
    (value, at) =>
      `POS   ${'XYZ'[at]} IGS14 20:00${day + 1}:43200 ${value.toFixed(4)} ${value.toFixed(6)} 0.0000 0.0040 ${'0.0000 '.repeat(at)}1.0000`,
  )
  .join('\n')}\n`,
  });

  test.each([
    ['SINEX', [sinex(1), sinex(0)], 'ABCD'],
    ['RTKLIB files named as RINEX 2', [rtklib('abcd0010.pos', 0), rtklib('abcd0020.pos', 1)], 'ABCD'],
    ['RTKLIB files named by date', [rtklib('pier/2020-01-01.pos', 0), rtklib('pier/2020-01-02.pos', 1)], 'pier'],
    ['CSRS-PPP with a marker', [sum('a.sum', 0, 'ABCD'), sum('b.sum', 1, 'ABCD')], 'ABCD'],
    [
      'CSRS-PPP without one',
      [sum('base_202001011200.sum', 0, 'UNKNOWN'), sum('base_202001021200.sum', 1, 'UNKNOWN')],
      'base',
    ],
  ])('%s join into a series', (_, files, name) => {
    const [{ station, mjd, enuM }] = readSeries(files);
    expect([station, ...mjd]).toEqual([name, ...near([58_849.5, 58_850.5], 2)]);
    expect(enuM.map(([first, second]) => second - first)).toEqual(near([0.01, 0.02, 0.03]));
  });

  test('a change of frame is a step, with a warning', () => {
    const [{ events, warnings, frame }] = readSeries([sinex(0, 'IGS14'), sinex(1, 'IGS20')]);
    expect([frame, events.length]).toEqual(['IGS20', 1]);
    expect(warnings.join()).toMatch(/IGS14 and IGS20/);
  });

  test('a kinematic solution of an antenna at rest gives its median, whatever its last row', () => {
    const { text } = rtklib('abcd0010.pos', 0, 'kinematic');
    const [heading, tail] = [text.slice(0, text.indexOf('2020/')), ' 6 8 0.01 0.01 0.01 0.0 0.0 0.0 0.00 0.0\n'];
    const rows = Array.from({ length: 21 }, (_, at) => {
      const y = at === 20 ? 3 : 0.001 * at;
      return `2020/01/01 ${String(at + 2).padStart(2, '0')}:00:00.000 4517590.8789 ${y.toFixed(4)} 4487348.4088${tail}`;
    });
    const [{ mjd, originM, notes }] = readSeries({ name: 'abcd0010.pos', text: heading + rows.join('') });
    expect([...mjd, ...originM]).toEqual(near([58_849.5, 4517590.8789, 0.01, 4487348.4088]));
    expect(notes.join()).toMatch(/median/);
  });

  test('a kinematic track is refused', () => {
    expect(() => readSeries(rtklib('abcd0010.pos', 0, 'kinematic'))).toThrow(/static/);
  });
});

describe('events', () => {
  const events = (text) =>
    readEvents({ name: 'events', text }).map(({ station, epoch, kind, possible }) => [station, epoch, kind, possible]);
  const LISTS = [
    'station,date,kind\nABCD,2020-01-01,Antenna change\nABCD,2021-01-01,earthquake\nWXYZ,2022.0,',
    'ABCD  20JAN01  1  Antenna_Code_Changed\nABCD  21JAN01  2  446.684  348.782  6.9 usp0006rew\n',
    `+SOLUTION/DISCONTINUITY
 ABCD  A    1 P 00:000:00000 20:001:00000 P - antenna change
 ABCD  A    2 P 20:001:00000 21:001:00000 P - EQ M7.8 - somewhere
 ABCD  A    3 P 21:001:00000 00:000:00000 P -
 ABCD  A    1 P 00:000:00000 21:001:00000 V - EQ M7.8 - somewhere
-SOLUTION/DISCONTINUITY\n`,
  ];
  const [change, quake] = [
    ['ABCD', 2020, 'equipment', undefined],
    ['ABCD', 2021, 'earthquake', undefined],
  ];

  test('a series given in their place is refused', () => {
    for (const text of [SAMPLES['a.tenv3'], `station,date,x,y,z\nABCD,2020-01-01,${CSV[0]}\n`])
      expect(() => events(text)).toThrow(/not a list of events/);
  });

  test('come from a table, from NGL and from a discontinuity SINEX', () => {
    expect(LISTS.map(events)).toEqual([
      [change, quake, ['WXYZ', 2022, 'unknown', undefined]],
      [change, quake.with(3, true)],
      [change, quake],
    ]);
  });

  test('need no header, and a wrong kind or date is refused at its line', () => {
    expect(events('ABCD,2020-01-01,equipment\nABCD,2021-01-01,earthquake')).toEqual([change, quake]);
    expect(() => events('station,date,kind\nABCD,2020-01-01,flood')).toThrow(/line 2: .*"flood"/);
    expect(() => events('station,date,kind\nABCD,2020-02-30,equipment')).toThrow(/line 2/);
  });

  test('when damaged, give epochs or our own error', () => {
    const check = (text, at, cut, added) => {
      let found = [];
      try {
        found = events(text.slice(0, at) + added + text.slice(at + cut));
      } catch (error) {
        expect(error.name, error.stack).toBe('TrfkitError');
      }
      expect(found.every(([, epoch]) => epoch >= 1900 && epoch <= 2100)).toBe(true);
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...LISTS),
        fc.nat(250),
        fc.nat(10),
        fc.constantFrom('', '\n', '9', ' x ', ':'),
        check,
      ),
      { numRuns: 600 },
    );
  });
});
