// Finds the calibrations of a session's antennas, and never goes without one unless told to.
import { TrfkitError } from '../../errors.js';
import type { Antex } from '../../formats/antex.js';
import type { SatelliteModel } from '../../positioning/ephemeris.js';
import { ionosphereFreeCentre } from '../../positioning/models/antennas.js';
import { yawBehaviour } from '../../positioning/models/eclipse.js';
import type { Site } from '../../positioning/observations.js';
import { GPS, PRN_LIMIT, satelliteName } from '../../positioning/signals.js';
import { isValidAt, satelliteAntennaAt, type PhaseCentre, type ReceiverAntenna } from '../../satellites/antenna.js';
import { formatGpsTime } from '../../satellites/gps-time.js';
import { listed, printable, quoted } from '../../words.js';
import { baseName } from './catalog.js';
import type { SessionProducts } from './products.js';
import type { PppSettings, Remarks } from './types.js';

export interface NamedAntex extends Antex {
  name: string;
}

export interface Receiver {
  name: string;
  centre: PhaseCentre;
  model?: string;
}

const NO_CALIBRATION: Receiver = { name: 'none', centre: { offsetM: [0, 0, 0] } };

const tidy = (name: string): string => name.trim().replace(/\s+/g, ' ').toUpperCase();
const nameOf = ({ type, radome }: ReceiverAntenna): string => tidy(`${type} ${radome}`);

/** An antenna's own calibration comes before its type's. A radome that is not calibrated is left off, as the IGS does. */
function lookUp(
  antex: NamedAntex,
  name: string,
  serial: string,
  timeS: number | undefined,
  remarks: Remarks,
): Receiver | undefined {
  const wanted = tidy(name);
  const type = wanted.replace(/ \S{4}$/, '');
  for (const candidate of [wanted, `${wanted} NONE`, `${type} NONE`]) {
    const entries = antex.receivers.filter(
      (entry) => nameOf(entry) === candidate && (timeS === undefined || isValidAt(entry, timeS)),
    );
    const entry = entries.find((each) => each.serial === serial) ?? entries.find((each) => each.serial === '');
    const centre = entry && ionosphereFreeCentre(entry);
    if (!centre) continue;
    if (!candidate.startsWith(wanted)) {
      remarks.warnings.push(
        `${baseName(antex.name)} has no calibration of ${quoted(wanted)}, so that of the same antenna without its radome, ` +
          `${quoted(candidate)}, is used. This is usual, and can cost a centimetre in height.`,
      );
    }
    return { name: candidate, centre, model: entry.model };
  }
  return undefined;
}

function suggestions({ receivers }: NamedAntex, name: string): string {
  const wanted = tidy(name);
  const sharedLength = (other: string): number => [...other, '\n'].findIndex((letter, at) => letter !== wanted[at]);
  const near = [...new Set(receivers.map(nameOf))].filter((other) => receivers.length <= 3 || sharedLength(other) >= 4);
  const best = near.sort((a, b) => sharedLength(b) - sharedLength(a)).slice(0, 3);
  return best.length > 0 ? ` It has ${listed(best.map(quoted))}.` : '';
}

/** The antenna that an option names, at a time or at any. */
export function namedReceiver(antex: NamedAntex, name: string, timeS: number | undefined, remarks: Remarks): Receiver {
  const receiver = tidy(name) === 'NONE' ? NO_CALIBRATION : lookUp(antex, name, '', timeS, remarks);
  if (receiver) return receiver;
  const reason = `It has no L1 and L2 calibration of the antenna ${quoted(name)}.${suggestions(antex, name)} Name one that it has.`;
  throw new TrfkitError('bad_option', reason, { file: antex.name });
}

export function findReceiver(
  antex: NamedAntex,
  site: Site,
  settings: PppSettings,
  timeS: number,
  remarks: Remarks,
): Receiver {
  const own = settings.antenna === undefined && lookUp(antex, site.antenna, site.antennaSerial, timeS, remarks);
  if (own) return own;
  const substitute = settings.antenna ?? settings.fallbackAntenna;
  if (substitute === undefined) {
    const cause = site.antenna
      ? `${baseName(antex.name)} has no L1 and L2 calibration of the antenna ${quoted(site.antenna)}.${suggestions(antex, site.antenna)}`
      : 'The header names no antenna.';
    throw new TrfkitError(
      'missing_model',
      `${cause} Without one the height can be 10 cm wrong. Give an ANTEX file that has it, name a substitute with ` +
        '--fallback-antenna "TYPE RADOME", or accept none with --fallback-antenna none.',
    );
  }
  const receiver = namedReceiver(antex, substitute, timeS, remarks);
  if (receiver === NO_CALIBRATION) {
    remarks.warnings.push('No calibration of the receiver antenna is applied, so the height can be 10 cm wrong.');
  } else if (receiver.name !== site.antenna) {
    remarks.notes.push(
      `The antenna ${quoted(receiver.name)} is used in place of the header's ${quoted(site.antenna)}.`,
    );
  }
  return receiver;
}

/** By satellite number. */
export function findSatellites(antex: NamedAntex, timeS: number): (SatelliteModel | undefined)[] {
  const own = antex.satellites.filter(({ prn }) => prn?.startsWith(GPS.system));
  const satellites = Array.from({ length: PRN_LIMIT }, (_, prn) => {
    const antenna = satelliteAntennaAt(own, satelliteName(prn), timeS);
    const centre = antenna && ionosphereFreeCentre(antenna);
    return centre && { centre, yaw: yawBehaviour(antenna.block) };
  });
  if (satellites.some(Boolean)) return satellites;
  const reason = `${baseName(antex.name)} has no ${GPS.name} satellite antennas for ${formatGpsTime(timeS).slice(0, 10)}. Give a whole, current ANTEX file.`;
  throw new TrfkitError('missing_model', reason);
}

/** The realizations of WGS 84 that took an ITRF's antenna models. */
const WGS84_GENERATIONS: Record<string, string | undefined> = { G1762: '08', G2139: '14', G2296: '20' };

/** The last two digits of the ITRF behind a frame or an antenna model: `14` for IGb14, ITRF2014 and igs14_2108.atx. */
export function generationOf(name = ''): string | undefined {
  return (
    /(?:IG[A-Z]|ITRF?)(?:20(?=\d\d(?!\d)))?(\d\d)(?!\d)/i.exec(name)?.[1] ??
    WGS84_GENERATIONS[/G\d{4}/.exec(name)?.[0] ?? '']
  );
}

/** The notice advises that antenna offsets be of the same frame as the orbits and clocks that they are used with. */
export function compareModels(
  antex: NamedAntex,
  receiver: Receiver,
  products: SessionProducts,
  frame: string,
  remarks: Remarks,
): void {
  const file = baseName(antex.name);
  const own = generationOf(antex.model) ?? generationOf(file);
  const named = [generationOf(products.antennaModel), generationOf(frame)].filter(Boolean);
  const theirs = named.find((generation) => generation !== own) ?? named[0];
  // The IGS changed from relative to absolute calibrations with IGS05.
  const early = /^(9\d|00)$/.test(theirs ?? '');
  if (antex.relative && !early) {
    const reason = `${file} has relative calibrations, which do not go with products since 2006. Give an absolute ANTEX file.`;
    throw new TrfkitError('missing_model', reason);
  }
  if (antex.relative) return;
  if (!own || !theirs) {
    remarks.notes.push(`Whether ${file} belongs with the products cannot be told from them. Check that it does.`);
  } else if (own !== theirs) {
    remarks.warnings.push(
      `The ANTEX file and the products belong to different frames: ${file} is IGS${own}, and the products are ` +
        `${printable(frame)}. That can cost centimetres, above all in height. Give ${early ? 'reprocessed products' : `igs${theirs}.atx`}.`,
    );
  } else if ((generationOf(receiver.model) ?? own) !== own) {
    remarks.notes.push(
      `The receiver antenna's calibration is from ${receiver.model}, not IGS${own}: up to 1 cm in height.`,
    );
  }
}
