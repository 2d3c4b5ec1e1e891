import { expect, test } from 'vitest';
import { readAntex } from '../../src/formats/antex.js';
import { ionosphereFreeOffsetM, phaseVariationM, satelliteAntennaAt } from '../../src/satellites/antenna.js';
import { edited, refusal } from '../satellites/expect.js';
import { antexFile, FLEET, sameOnBoth, START } from '../satellites/synthetic.js';

const variation = (zenith, azimuth) => zenith / 10 + (azimuth === undefined ? 0 : ({ 90: 4, 270: -4 }[azimuth] ?? 0));
const RECEIVER = { type: 'TRM59800.00     SCIS', offsets: { G01: [1, -2, 90], G02: [0, 0, 120] }, variation };

test('a PRN is mapped to the vehicle that sent it at the time', () => {
  const { satellites } = readAntex(
    antexFile([
      {
        prn: 'G01',
        svn: 'G063',
        block: 'IIF',
        from: [2011, 7, 16],
        until: [2023, 10, 31],
        offsets: sameOnBoth([394, 0, 1421]),
      },
      { prn: 'G01', svn: 'G080', block: 'IIIA', from: [2023, 11, 2], offsets: sameOnBoth([0, 0, 1100]) },
    ]),
  );
  const svnAt = (seconds) => satelliteAntennaAt(satellites, 'G01', START.gpsS + seconds)?.svn;
  expect([-4e8, -1, 0, 86_399, 86_400, 1e9].map(svnAt)).toEqual([
    undefined,
    'G063',
    undefined,
    undefined,
    'G080',
    'G080',
  ]);
  expect(satellites[0].frequencies.get('G02').offsetM).toEqual([0.394, 0, 1.421]);
});

test('the ionosphere-free offset weighs L1 and L2, and needs both', () => {
  const { satellites } = readAntex(antexFile([FLEET[0], { ...FLEET[1], offsets: { G01: [0, 0, 1] } }]));
  expect(ionosphereFreeOffsetM(satellites[0])[2]).toBeCloseTo(FLEET[0].newZM, 9);
  expect(ionosphereFreeOffsetM(satellites[1])).toBeUndefined();
});

test("a receiver antenna's variations are interpolated in both angles", () => {
  const { receivers, model } = readAntex(antexFile([RECEIVER], { model: 'IGS20_2290' }));
  const centre = receivers[0].frequencies.get('G01');
  expect([model, receivers[0].type, receivers[0].radome]).toEqual(['IGS20_2290', 'TRM59800.00', 'SCIS']);
  expect(centre.offsetM).toEqual([0.001, -0.002, 0.09]);
  const cases = [
    [45, undefined, 4.5],
    [45, 45, 6.5],
    [45, -45, 2.5],
    [90, 360, 9],
    [95, 90, 13],
  ];
  for (const [zenith, azimuth, mm] of cases)
    expect(phaseVariationM(centre, zenith, azimuth)).toBeCloseTo(mm / 1000, 12);
});

test('blocks of rms values are not taken for offsets', () => {
  const block = (text) => /.*START OF FREQUENCY\n[^]*?END OF FREQUENCY\n/.exec(text)[0];
  const rms = (text) => block(text).replaceAll('FREQUENCY', 'FREQ RMS').replace('1179.80', '   0.10');
  const file = edited(antexFile([FLEET[0]]), (text) => text.replace(block(text), block(text) + rms(text)));
  const offsetsM = [...readAntex(file).satellites[0].frequencies.values()].map(({ offsetM }) => offsetM[2]);
  expect(offsetsM).toEqual([1179.8 / 1000, 687.83 / 1000]);
});

test('a file cut inside an antenna is refused', () => {
  const file = antexFile(FLEET.slice(0, 2));
  for (let length = file.text.lastIndexOf('START OF ANTENNA') + 1; length < file.text.length - 1; length += 7) {
    expect(refusal(() => readAntex(edited(file, (text) => text.slice(0, length)))).code).toBe('truncated_file');
  }
});

test('a damaged or lost offset is named with its line, and never taken from elsewhere', () => {
  const frequencies = (edit) => () => readAntex(edited(antexFile(FLEET), edit)).satellites[0].frequencies;
  expect(refusal(frequencies((text) => text.replace('1179.80', '11x9.80')))).toMatchObject({
    code: 'bad_format',
    line: 14,
  });
  expect(refusal(frequencies((text) => text.replace(/.*1179.80.*\n/, '')))).toMatchObject({
    code: 'bad_format',
    line: 14,
  });
});
