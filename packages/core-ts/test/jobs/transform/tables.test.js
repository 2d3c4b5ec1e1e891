// Tables as people save them. The parameters are a plain shift, so every expected text is worked out by hand.
import { describe, expect, test } from 'vitest';
import { ENGINES, expectRejection, transformText } from '../../transform/reference.js';

const shift = (translationMm, more) => ({
  convention: 'position_vector',
  translationMm,
  scalePpb: 0,
  rotationMas: [0, 0, 0],
  ...more,
});
const PLUS_1_2_3 = { helmert: shift([1000, 2000, 3000]) };
/** Moves x by a metre for each year after 2000, and so shows which epoch was read. */
const CLOCK = { helmert: shift([0, 0, 0], { perYear: shift([1000, 0, 0]), referenceEpoch: 2000 }) };
const UNCHANGED = { from: 'G2296', to: 'G2296' };
const [IN, OUT] = ['4027893.675,307045.9069,-4919475.1', '4027894.6750,307047.9069,-4919472.1000'];
const by = (separator, row) => row.replaceAll(',', separator);
const european = (row) => by(';', row).replaceAll('.', ',');
const latin1 = (text) => Buffer.from(text, 'latin1');

describe.each(ENGINES)('%s', (engine) => {
  const run = (input, options) => transformText(input, { engine, ...options });

  test.each([
    ['commas', (row) => `x,y,z\n${row}\n`],
    ['no header', (row) => `${row}\n`],
    ['no last line end', (row) => `x,y,z\n${row}`],
    ['CR LF', (row) => `x,y,z\r\n${row}\r\n${row}\r\n`],
    ['CR', (row) => `x,y,z\r${row}\r${row}\r`],
    ['a byte-order mark', (row) => `\ufeffx,y,z\n${row}\n`],
    ['tabs', (row) => `x\ty\tz\tnote\n${by('\t', row)}\ta, b\n`],
    ['single spaces', (row) => `P1 ${by(' ', row)} 2024.5\n`],
    ['semicolons and decimal commas', (row) => `Punkt;X [m];Y [m];Z [m]\n1;${european(row)}\n`],
    ['quoted decimal commas', (row) => `x,y,z\n"${european(row).replaceAll(';', '","')}"\n`],
    ['a sep= line', (row) => `sep=|\nx|y|z\n${by('|', row)}\n`],
    [
      'titles, comments and empty rows',
      (row) => `Survey of 2024, north site\n\n# by GNSS\nx,y,z\n\n${row}\n,,\n# end\n`,
    ],
    ['a header in a comment', (row) => `# x,y,z\n${row}\n`],
    ['a row of units', (row) => `x,y,z\nm,m,m\n${row}\n`],
    ['a repeated header', (row) => `x,y,z\n${row}\nx,y,z\n${row}\n`],
    ['quotes and line breaks', (row) => `name,x,y,z,note\n"A, ""the"" first",${row},"two\nlines"\n"B",${row},=1+1\n`],
    ['wordy headings', (row) => `Point Name,ECEF X (m),ECEF_Y,z-coordinate\nA,${row}\n`],
    ['another order', (row) => `z,y,x\n${row.split(',').reverse()}\n`],
    ['typographic minus signs', (row) => `x,y,z\n${row.replace('-', '−')}\n`],
    ['grouped thousands', (row) => `x;y;z\n${european(row).replace(/(?<!,\d*)\B(?=(\d{3})+,)/g, '.')}\n`],
    ['only a header', () => 'x,y,z\n'],
  ])('a table with %s comes back in its own style', async (_, write) => {
    expect(await run(write(IN), PLUS_1_2_3)).toMatchObject({ text: write(OUT), bad_rows: 0 });
  });

  test('aligned columns stay aligned', async () => {
    const { text } = await run(
      'name              x             y              z\nA      4027893.675   307045.9069     -4919475.1\n',
      PLUS_1_2_3,
    );
    expect(text.split('\n')[1]).toBe('A     4027894.6750   307047.9069  -4919472.1000');
  });

  test.each([
    ['UTF-16 LE', 'Zürich', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', 'Zürich', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', 'Zürich €', (text) => latin1(text.replace('€', '\x80'))],
    ['Shift-JIS', '東京', (text) => latin1(text.replace('東京', '\x93\x8c\x8b\x9e'))],
  ])('%s is read, and written as UTF-8', async (_, name, encode) => {
    const { text } = await run(encode(`name,x,y,z\n${name},${IN}\n`), PLUS_1_2_3);
    expect(text.replace('\ufeff', '')).toBe(`name,x,y,z\n${name},${OUT}\n`);
  });

  test('an encoding that is named is used', async () => {
    const { text } = await run(latin1(`name,x,y,z\n\xcc\xe8\xf0,${IN}\n`), { ...PLUS_1_2_3, encoding: 'windows-1251' });
    expect(text).toContain('Мир');
  });

  test.each([
    ['lat,lon', '-34.5125,-58.2525', '-34.5125000000,-58.2525000000'],
    ['lat,lon', `34°30'45"S,58°15'09"W`, `34°30'45.000000"S,58°15'09.000000"W`],
    ['lat,lon', 'S 34 30.75,W 058 15.15', 'S 34 30.75000000,W 058 15.15000000'],
    ['lat,lon', '-34:30:45,-58:15:09', '-34:30:45.000000,-58:15:09.000000'],
    ['lat,lon', '34 30 45(S),058 15 09(W)', '34 30 45.000000(S),058 15 09.000000(W)'],
    ['lat,lon', '343045S,0581509W', '343045.000000S,0581509.000000W'],
    ['GPSLatitude,GPSLongitude', '3430.75S,05815.15W', '3430.75000000S,05815.15000000W'],
    ['lat,lon', '34.5125S,58.2525W', '34.5125000000S,58.2525000000W'],
    ['lat (dd.mmss),lon (dd.mmss)', '-34.3045,-58.1509', '-34.3045000000,-58.1509000000'],
    ['lat deg,lat min,lat sec,lon deg,lon min,lon sec', '-34,30,45,-58,15,9', '-34,30,45.000000,-58,15,9.000000'],
    ['Latitude,N/S,Longitude,E/W', '34.5125,S,58.2525,W', '34.5125000000,S,58.2525000000,W'],
  ])('the angles %s = %s are read, and written alike', async (header, row, written) => {
    const table = `${header},h\n${row},10\n`;
    expect((await run(table, UNCHANGED)).text).toBe(`${header},h\n${written},10.0000\n`);
    const plain = await run(table, { ...UNCHANGED, outputCoords: 'geodetic', decimals: 1 });
    expect(plain.text).toBe('lat,lon,h\n-34.5125000,-58.2525000,10.0\n');
  });

  test.each([
    ['epoch', '2023.2', 23.2],
    ['date', '2023-03-15', 23.2],
    ['date', '2023-03-15T00:00:00Z', 23.2],
    ['Datum', '15.03.2023', 23.2],
    ['date', '3/15/2023', 23.2],
    ['date', '15-Mar-2023', 23.2],
    ['mjd', '60018', 23.2],
    ['year,doy', '2023,74', 23.2],
    ['date,time', '2023-07-02,12:00:00', 23.5],
  ])('the epoch %s = %s is read', async (header, cells, years) => {
    const { text } = await run(`x,y,z,${header}\n6400000,0,0,${cells}\n`, CLOCK);
    expect(text).toContain(`\n${(6_400_000 + years).toFixed(4)},0.0000,0.0000,${cells}\n`);
  });

  test('an epoch that is given overrides the file’s dates, with a note', async () => {
    const { text, notes } = await run('x,y,z,date\n6400000,0,0,2023-03-15\n', { ...CLOCK, epoch: 2010 });
    expect(text).toContain('6400010.0000');
    expect(notes.join()).toMatch(/2010\.0 is used in place of the file's own/);
  });

  test.each([
    ['x,y,z,date\n6400000,0,0,02/07/2024\n', CLOCK, /--date-order/],
    ['x,y,z\n4.35,50.79,149\n', UNCHANGED, /look like degrees.*--columns lon,lat,h/],
    ['lat,lon,height,elevation\n50,4,149,105\n', UNCHANGED, /"height" and "elevation".*--columns lat,lon,h/],
    ['easting,northing\n595000,5628000\n', UNCHANGED, /--input-coords/],
    ['50.79 4.35 149\n', UNCHANGED, /--columns/],
  ])('the doubt in %j is named, with the option that settles it', async (table, options, message) => {
    await expectRejection(run(table, options), 'ambiguous_input', message);
  });

  test('an O for a hemisphere is never taken for a degree sign', async () => {
    const { errors } = await run(`lat,lon\n34°30'45"S,58°15'09"O\n34.5 S,58.25 O\n`, UNCHANGED);
    expect(errors.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('Write W or E')));
  });

  test('the columns that are reported are those that were used', async () => {
    const { columns } = await run(
      'Name,Elevation,Longitude,Latitude,Ellipsoidal height,eventDate\nA,91,-77,39,59,2024-05-14\n',
      UNCHANGED,
    );
    expect(columns).toBe('station,_,lon,lat,h,date');
  });

  test('columns can be named by position, and angles declared packed', async () => {
    const options = { ...UNCHANGED, columns: '_,lon,lat', angles: 'packed', outputCoords: 'geodetic', decimals: 0 };
    const { text, notes } = await run('7 -58.1509 -34.3045\n', options);
    expect(text).toBe('7 -34.512500 -58.252500\n');
    expect(notes.join()).toMatch(/taken at height 0/);
  });

  test('other coordinates take the old ones’ place', async () => {
    const { text } = await run('name,lon,lat,code\nA,90,0,x\n', { ...UNCHANGED, outputCoords: 'xyz' });
    expect(text).toBe('name,x,y,z,code\nA,0.0000,6378137.0000,0.0000,x\n');
  });

  test('a bad row keeps its place, is reported with its line, and stops a strict run', async () => {
    const table = `name,x,y,z\n"two\nlines",${IN}\nB,4027893.675,oops,1\nC,${IN}\n`;
    expect(await run(table, PLUS_1_2_3)).toMatchObject({
      text: `name,x,y,z\n"two\nlines",${OUT}\nB,NaN,NaN,NaN\nC,${OUT}\n`,
      points: 2,
      errors: [{ line: 4, code: 'bad_coordinate', message: expect.stringContaining('"oops"') }],
    });
    await expectRejection(
      run(table, { ...PLUS_1_2_3, strict: true, name: 'a.csv' }),
      'bad_coordinate',
      /^a\.csv, line 4: /,
    );
  });

  test('a frame column gives the source, is updated, and loses to --from with a warning', async () => {
    const table = `x,y,z,frame\n${IN},G2139\n`;
    const told = await run(table, { to: 'G2296' });
    expect(told.routes).toEqual([['WGS 84 (G2139)', 'WGS 84 (G2296)']]);
    expect(told.text).toMatch(/,WGS84\(G2296\)\n$/);
    expect((await run(table, UNCHANGED)).warnings.join()).toMatch(/its frame is WGS 84 \(G2139\), but --from/);
  });

  test('bare WGS 84 is resolved row by row, and the notes say how', async () => {
    const { notes } = await run(`x,y,z,date\n${IN},2023-12-01\n${IN},2024-02-01\n${IN},2025-01-01\n`, {
      from: 'WGS84',
      to: 'ITRF2020',
    });
    expect(notes).toEqual([expect.stringMatching(/G2139.*1 point\./), expect.stringMatching(/G2296.*2 points/)]);
  });

  test('a rover’s speed in an RTKLIB file is no station velocity', async () => {
    const pos =
      '% program   : RTKPOST\n%  GPST                      x-ecef(m)      y-ecef(m)      z-ecef(m)   Q  ns    vx(m/s)    vy(m/s)    vz(m/s)\n' +
      '2023/03/15 00:00:00.000   6380000.0000         0.0000         0.0000   1   9    0.01000    0.02000    0.03000\n';
    expect((await run(pos, CLOCK)).text).toBe(pos.replace('6380000.0000', '6380023.2000'));
    await expectRejection(run(pos, { ...UNCHANGED, toEpoch: 2010 }), 'missing_velocity', /needs a velocity/);
  });
});
