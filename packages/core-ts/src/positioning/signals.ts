// The signals that are used. Another constellation would be another `Constellation`, and a clock offset of its own.
import { GPS_L1_HZ, GPS_L2_HZ, SPEED_OF_LIGHT_M_S } from '../satellites/constants.js';

export interface Band {
  name: string;
  frequencyHz: number;
  /** The band's name in an ANTEX file. */
  antex: string;
  /** RINEX observation types, best first: the clock products refer to the P(Y) code. */
  codeTypes: readonly string[];
  phaseTypes: readonly string[];
}

export interface Constellation {
  name: string;
  /** The letter before a satellite's number. */
  system: string;
  bands: readonly [Band, Band];
}

const types = (prefix: string, attributes: string): string[] => [...attributes].map((letter) => prefix + letter);

export const GPS: Constellation = {
  name: 'GPS',
  system: 'G',
  bands: [
    {
      name: 'L1',
      frequencyHz: GPS_L1_HZ,
      antex: 'G01',
      codeTypes: ['P1', 'C1', ...types('C1', 'WPYCLXS')],
      phaseTypes: ['L1', ...types('L1', 'CWPYLXSN')],
    },
    {
      name: 'L2',
      frequencyHz: GPS_L2_HZ,
      antex: 'G02',
      codeTypes: ['P2', 'C2', ...types('C2', 'WPYDLXSC')],
      phaseTypes: ['L2', ...types('L2', 'WPYDLXSCN')],
    },
  ],
};

/** Satellite numbers have two digits. */
export const PRN_LIMIT = 100;

export const satelliteName = (prn: number): string => GPS.system + String(prn).padStart(2, '0');

export const [WAVELENGTH_1_M, WAVELENGTH_2_M] = GPS.bands.map((band) => SPEED_OF_LIGHT_M_S / band.frequencyHz);

const SQUARED_RATIO = (GPS.bands[0].frequencyHz / GPS.bands[1].frequencyHz) ** 2;

/** The combination of two ranges that lacks the ionosphere's first-order delay, which goes as 1/f². */
export function ionosphereFree(firstM: number, secondM: number): number {
  return firstM + (firstM - secondM) / (SQUARED_RATIO - 1);
}

/** What one cycle on both bands adds to the ionosphere-free phase: 107 mm. */
export const NARROW_LANE_M = ionosphereFree(WAVELENGTH_1_M, WAVELENGTH_2_M);

/** The Melbourne-Wübbena combination: L1 less L2 in cycles, free of geometry, clocks and the ionosphere. */
export function wideLaneCycles(code1M: number, code2M: number, phase1M: number, phase2M: number): number {
  const [cycles1, cycles2] = [1 / WAVELENGTH_1_M, 1 / WAVELENGTH_2_M];
  const narrowCodeM = (code1M * cycles1 + code2M * cycles2) / (cycles1 + cycles2);
  return (phase1M - narrowCodeM) * cycles1 - (phase2M - narrowCodeM) * cycles2;
}
