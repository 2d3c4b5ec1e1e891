// Changes the satellite clocks of a RINEX clock file in place, so that all else stays byte for byte.
import { firstLineStart, lineAt, lineEnd } from './gnss-text.js';
import { scanRinexClock } from './rinex-clock.js';
import { TextEdits } from './text-edits.js';
import type { TextFile } from './text.js';

/** Writes a number as another is written: its digits, its exponent's letter, and whether it leads with `0.` or `.`. */
function inStyleOf(model: string, value: number): string {
  const [, whole, fraction, letter] = /^[-+]?(\d*)\.?(\d*)([ed]?)/i.exec(model) ?? [];
  const leadsWithZero = Number(whole) === 0;
  const decimals = Math.min(Math.max(fraction.length, 12), 20);
  const [digits, power] = Math.abs(value)
    .toExponential(decimals - Number(leadsWithZero))
    .split('e');
  const exponent = Number(power) + Number(leadsWithZero && value !== 0);
  const mantissa = leadsWithZero ? `${whole}.${digits.replace('.', '')}` : digits;
  const suffix = `${letter || 'E'}${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${value < 0 ? '-' : ''}${mantissa}${suffix}`;
}

/**
 * Adds `shiftAt` seconds to each satellite's clock. NaN removes the record, which is how the format marks one missing.
 * `editHeader` is then given the lines before END OF HEADER.
 */
export function rewriteRinexClock(
  file: TextFile,
  shiftAt: (prn: string, timeS: number) => number,
  editHeader: (header: string) => string,
): string {
  const { text } = file;
  const edits = new TextEdits(text);
  scanRinexClock(file, {}, (prn, timeS, offsetS, { start, at }) => {
    const shiftS = shiftAt(prn, timeS);
    if (shiftS === 0) return;
    if (Number.isNaN(shiftS)) {
      let end = lineEnd(text, at) + 1;
      // Rates and accelerations go on a second line.
      if (/^\s*[-+]?\d*\.\d/.test(lineAt(text, end))) end = lineEnd(text, end) + 1;
      edits.replace(text.lastIndexOf('\n', start) + 1, end, '');
      return;
    }
    let fieldStart = start;
    while (text[fieldStart - 1] === ' ') fieldStart--;
    edits.replaceField(fieldStart, at, inStyleOf(text.slice(start, at), offsetS + shiftS));
  });
  const headerEnd = text.lastIndexOf('\n', text.indexOf('END OF HEADER')) + 1;
  return edits.withHeader(editHeader(text.slice(firstLineStart(text), headerEnd)), headerEnd);
}

/** Names another antenna model for some constellations in SYS / PCVS APPLIED, and adds comments to the header. */
export function withClockAntennaModel(header: string, systems: string, model: string, comments: string[]): string {
  const [modelColumn, labelColumn] = header.indexOf('RINEX VERSION') >= 65 ? [22, 65] : [20, 60];
  const line = (content: string, label: string): string =>
    `${content.slice(0, labelColumn).padEnd(labelColumn)}${label}\n`;
  const modelLine = (before: string): string => line(before.padEnd(modelColumn) + model, 'SYS / PCVS APPLIED');
  // Version 2 has no such line.
  const unnamed = new Set(parseFloat(header) < 3 ? '' : systems);
  const renamed = header.replace(/^([A-Z]).*SYS \/ PCVS APPLIED *\n/gm, (old, system: string) => {
    unnamed.delete(system);
    return systems.includes(system) ? modelLine(old.slice(0, modelColumn)) : old;
  });
  return [renamed, ...[...unnamed].map(modelLine), ...comments.map((comment) => line(comment, 'COMMENT'))].join('');
}
