// The rows of SOLUTION/ESTIMATE, SOLUTION/APRIORI and SOLUTION/NORMAL_EQUATION_VECTOR, which share one layout.
import { TrfkitError } from '../../errors.js';
import { groupedBy } from '../../estimate/station.js';
import { quoted } from '../../words.js';
import { forEachRow, type SinexDocument } from './blocks.js';
import { readReal, readSinexDate, sinexDate, sinexReal } from './fields.js';

export interface SinexParameter {
  /** The row of the matrices, from 1. */
  index: number;
  /** Such as `STAX`. */
  type: string;
  code: string;
  point: string;
  solution: string;
  epoch?: number;
  unit: string;
  constraint: string;
  value: number;
  sigma?: number;
  /** The line of the file, from 1. */
  line: number;
}

export const POSITION_TYPES = ['STAX', 'STAY', 'STAZ'];
export const VELOCITY_TYPES = ['VELX', 'VELY', 'VELZ'];

/** The format is meant to be read by column or by word. Words survive an editor; columns survive a blank field. */
function fieldsOf(text: string): string[] {
  const words = text.trim().split(/\s+/);
  if (words[5]?.includes(':') && /^\d$/.test(words[7] ?? '') && words.length <= 10) return words;
  if (text[29] !== ':' || text[33] !== ':') {
    const fields = 'index, type, site, point, solution, epoch, unit, constraint, value and sigma';
    throw new TrfkitError('bad_format', `This line does not have the ${fields} of a SINEX parameter. Correct it.`);
  }
  const edges = [0, 6, 13, 18, 21, 26, 39, 44, 46, 68, 80];
  return edges.slice(1).map((end, at) => text.slice(edges[at], end).trim());
}

export function readParameters(document: SinexDocument, title: string): SinexParameter[] {
  const parameters: SinexParameter[] = [];
  forEachRow(document, title, (text, at) => {
    const [index, type, code, point, solution, date, unit, constraint, value, sigma] = fieldsOf(text);
    if (!/^0*[1-9]\d{0,4}$/.test(index)) {
      throw new TrfkitError('bad_format', `${quoted(index)} is not a parameter's index, from 1 to 99999. Correct it.`);
    }
    parameters.push({
      index: Number(index),
      type: type.toUpperCase(),
      code,
      point,
      solution,
      epoch: readSinexDate(date),
      unit,
      constraint,
      value: readReal(value),
      // Fortran prints asterisks for a sigma that is too large for its field.
      sigma: sigma && !sigma.startsWith('*') ? readReal(sigma) : undefined,
      line: at + 1,
    });
  });
  return parameters;
}

export function parameterLine(parameter: Omit<SinexParameter, 'line'>): string {
  const { index, type, code, point, solution, epoch, unit, constraint, value, sigma } = parameter;
  const site = `${code.padEnd(4)} ${point.padStart(2)} ${solution.padStart(4)}`;
  const numbers = sinexReal(value) + (sigma === undefined ? '' : ` ${sinexReal(sigma, 11)}`);
  return ` ${String(index).padStart(5)} ${type.padEnd(6)} ${site} ${sinexDate(epoch)} ${unit.padEnd(4)} ${constraint.padEnd(1)} ${numbers}`;
}

export function solutionKey(code: string, point: string, solution: string): string {
  return `${code} ${point} ${solution.replace(/^0+(?=\d)/, '')}`.toUpperCase();
}

/** The parameters of one solution for one station: x, y and z, then the velocity if it has one. */
export function stationParameters(parameters: readonly SinexParameter[], file: string): SinexParameter[][] {
  const types = [...POSITION_TYPES, ...VELOCITY_TYPES];
  const ofStations = parameters.filter(({ type }) => types.includes(type));
  const groups = groupedBy(ofStations, ({ code, point, solution }) => solutionKey(code, point, solution));
  return [...groups.values()].map((group) => {
    const fault = (cause: string, { code, line }: SinexParameter): TrfkitError =>
      new TrfkitError('bad_format', `Station ${quoted(code)} ${cause}. Correct the file.`, { file, line });
    const wanted = group.some(({ type }) => VELOCITY_TYPES.includes(type)) ? types : POSITION_TYPES;
    return wanted.map((type, at) => {
      const [found, again] = group.filter((parameter) => parameter.type === type);
      if (!found) throw fault(`has no ${type}`, group[0]);
      if (again) throw fault(`has ${type} twice under one solution number`, again);
      if (!(at < 3 ? /^m?$/i : /^(m\/(y|yr|a))?$/i).test(found.unit)) {
        throw fault(`has ${type} in ${quoted(found.unit)}, where SINEX prescribes ${at < 3 ? 'm' : 'm/y'}`, found);
      }
      return found;
    });
  });
}
