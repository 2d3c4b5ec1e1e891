import { expect, test } from 'vitest';
import { open } from '../open.jsx';

const geocentric = (screen) => /X (\S+) +Y (\S+) +Z (\S+)/.exec(screen).slice(1);

test("opens on G2296 with a station of the notice's Table 5, in every form", async () => {
  const screen = await (await open()).shows('[Convert]');
  for (const text of [
    '4011440.6345 -63375.4207 4941877.2641',
    'WGS 84 (G2296)',
    'Geocentric',
    'Geodetic',
    'UTM 30N',
    'Shift',
    'Route',
  ])
    expect(screen).toContain(text);
});

// ITRF2020 to ITRF2014 at 2015.0 is T = (-1.4, -0.9, 1.4) mm and -0.42 ppb, which is -2.7 mm of height.
test('follows the typed point, frames and epoch, and swaps the frames', async () => {
  const ui = await open();
  ui.press('0N 0E 0', 'down', 'itrf20', 'enter', 'down', 'itr14', 'enter', 'down', '2015');
  await ui.shows(/east -0\.9 mm +north \+1\.4 mm +up -4\.1 mm/);
  ui.press('^x');
  expect(await ui.shows(/east \+0\.9 mm +north -1\.4 mm +up \+4\.1 mm/)).toContain('ITRF2014 → ITRF2020');
});

test('updates on each key, and shows an error in place of the result', async () => {
  const ui = await open();
  ui.press('48N 11');
  expect(await ui.shows('is not a whole point')).not.toContain('Geocentric');
  ui.press('E');
  await ui.shows('48.00000°N 11.00000°E');
  ui.press('left', 'backspace', 'home', 'delete');
  await ui.shows('8.00000°N 1.00000°E');
  await ui.shows('warning: Outside the area of ETRF2000');
});

test.each([`48°08'14"N\t11°34'32"E\t520\n`, '32U 691650 5334754 520', '4177000.1,855000.2,4727000.3,2021.5'])(
  'the command gives what the screen shows for the pasted %j',
  async (point) => {
    const ui = await open();
    ui.paste(point);
    const screen = await ui.shows(/Read as.*48\./);
    expect((await ui.runCommand('--output-coords xyz')).trim().split(' ')).toEqual(geocentric(screen));
  },
);

test('a change of epoch asks for a plate, and then moves the point', async () => {
  const ui = await open();
  ui.press('down', 'down', 'g2296', 'enter', 'down', 'down', '2034');
  await ui.shows('needs a velocity');
  ui.press('down', 'eurasia', 'enter');
  // Table 5 has OAK2 moving 17 mm a year east and 16 north.
  await ui.shows(/east \+1[67]\d\.\d mm +north \+16\d\.\d mm/);
});

test.each([
  ['nad 2011', 'NAD83(2011)'],
  ['EPSG:7912', 'ITRF2014'],
  ['wgs84', 'WGS 84 '],
  ['australia', 'GDA'],
])('the search for %j puts %s first', async (query, name) => {
  const ui = await open();
  ui.press('down', query);
  expect(await ui.shows(`> ${query}`)).toContain(name === 'GDA' ? 'GDA2020' : `› ${name}`);
});
