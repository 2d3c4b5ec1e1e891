import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../cli/test/run.js';
import { open } from '../open.jsx';

const POINT = 'name,x,y,z,epoch\nA,6378137,0,0,2015\n';
/** By the published ITRF2020 to ITRF2014 at 2015.0: T = (-1.4, -0.9, 1.4) mm and -0.42 ppb. */
const MOVED = 'name,x,y,z,epoch\nA,6378136.9959,-0.0009,0.0014,2015\n';

async function opened(files) {
  const folder = scratch(files);
  const ui = await open(join(folder, Object.keys(files)[0]));
  ui.press('itrf2020', 'enter', 'down', 'itrf2014', 'enter');
  return { ui, folder, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

test('shows the detected columns with a row before and after, and writes the file', async () => {
  const { ui, read } = await opened({ 'in.csv': POINT });
  const screen = await ui.shows(/after +A +6378136\.9959 +-0\.0009 +0\.0014/);
  expect(screen).toMatch(/role +station +x +y +z +epoch[^]*before A +6378137 /);
  ui.press('^r');
  await ui.shows(/Wrote .*in-ITRF2014\.csv: 1 point/);
  expect(read('in-ITRF2014.csv')).toBe(MOVED);
});

test('asks before it overwrites', async () => {
  const { ui, read } = await opened({ 'in.csv': POINT, 'in-ITRF2014.csv': 'old' });
  ui.press('^r');
  await ui.shows(/Overwrite\s+it\?/);
  ui.press('n');
  await ui.shows('^R run');
  expect(read('in-ITRF2014.csv')).toBe('old');
  ui.press('^r', 'y');
  await ui.shows('Wrote');
  expect(read('in-ITRF2014.csv')).toBe(MOVED);
});

test('columns that are not recognised can be named, and a bad row is shown with its line', async () => {
  const { ui } = await opened({ 'raw.txt': 'A 0 0 0 2015\nB oops 0 0 2015\n' });
  await ui.shows('No coordinates are recognised');
  ui.press('pagedown', ...['sta', 'lat', 'lon', 'h', 'epoch'].flatMap((role) => [role, 'enter', 'right']));
  await ui.shows(/role +station +lat +lon +h +epoch[^]*after +A .* -0\.0041 /);
  expect(await ui.shows('error: Line 2: "oops"')).toMatch(/after +B +NaN/);
});

test('giving a role to a column takes it from the one that had it', async () => {
  const { ui } = await opened({ 'in.csv': 'lat,lon,h,better,epoch\n0,0,5,7,2015\n' });
  await ui.shows(/after .* 4\.9959 +7 /);
  ui.press('pagedown', 'right', 'right', 'right', 'h', 'enter');
  await ui.shows(/role +lat +lon +_ +h[^]*after .* 5 +6\.9959 /);
});

test('a bad row stays beside its own result', async () => {
  const { ui } = await opened({ 'in.csv': 'name,lat,lon,h\nA,95,0,0\n\nB,0,0,0\n' });
  ui.press('down', '2015');
  await ui.shows(/before A +95 .*\n +after +A +NaN .*\n +before B .*\n +after +B .*-0\.0041/);
});

test('correcting one column keeps the minutes of both angles', async () => {
  const { ui } = await opened({ 'in.csv': 'tag,lat_d,lat_m,lon_d,lon_m,h,epoch\nA,10,30,20,45,0,2015\n' });
  await ui.shows('after');
  ui.press('pagedown', 'station', 'enter');
  await ui.shows('--columns station,lat,minutes,lon,minutes,h,epoch');
});

test.each(['it\'s $HOME `a` "b".csv', 'two\nlines\x1b[31m.csv'])(
  'the command is quoted for the file %j',
  async (name) => {
    const { ui, read } = await opened({ [name]: POINT });
    await ui.shows('6378136.9959');
    await ui.runCommand();
    expect(read(name.replace('.csv', '-ITRF2014.csv'))).toBe(MOVED);
  },
);

test('control characters in a file do not reach the terminal', async () => {
  const { ui } = await opened({
    'in.csv': 'name,x,y,z,epoch\n\x1b]0;T\x07\x9b2J\u202e,6378137,0,0,2015\nB,\x1b[2J,0,0,2015\n',
  });
  await ui.shows(/after +�\]0;T��2J�/);
  for (const sequence of ['\x1b]', '\x07', '\x9b', '\u202e', '\x1b[2J']) expect(ui.raw()).not.toContain(sequence);
});

test('a run that fails says why, and leaves no file', async () => {
  const { ui, folder } = await opened({ 'in.csv': POINT });
  ui.press('down', 'down', join(folder, 'no/out.csv'), '^r');
  await ui.shows(/folder\s+does\s+not\s+exist/);
  expect(readdirSync(folder)).toEqual(['in.csv']);
});

test('a file is picked by browsing, and a format without columns shows the lines that change', async () => {
  const geometry = { type: 'Point', coordinates: [0, 0, 0] };
  const { ui } = await opened({
    'in.csv': POINT,
    'marks.geojson': JSON.stringify({ type: 'Feature', properties: { name: 'a long name' }, geometry }),
  });
  ui.press('down', '2015', 'up', 'up', 'up', 'enter', 'mrk', 'enter');
  await ui.shows(/Preview geojson[^]*after .*-0\.0041\]/);
});
