// RTKLIB's .pos (its manual, appendix B.1): a table whose header is a comment, with headings that span several cells.
// Its "WGS84" is whatever frame the base station or the orbits had, so it is not taken to name a realization.
import { TrfkitError } from '../errors.js';
import { formatEpoch } from '../time/epoch.js';
import type { Preset } from './table/head.js';

const HEADER = /^%\s+(GPST|UTC|JST)[\s,;]+(latitude|x-ecef|e-baseline)/;
const EPOCH_COMMENT = /^% coord epoch: (\d+\.\d+)/;

export function rtklibPreset(lines: readonly string[]): Preset | undefined {
  const headerRow = lines.findIndex((line) => HEADER.test(line));
  if (headerRow < 0) return undefined;
  const header = lines[headerRow];
  const above = lines.slice(0, headerRow).join('\n');
  if (header.includes('e-baseline') || /height=Tokyo/.test(above)) {
    const what = header.includes('e-baseline') ? 'baselines, not positions' : 'positions on the Tokyo datum';
    throw new TrfkitError(
      'bad_format',
      `This RTKLIB file holds ${what}. Write the solution as Lat/Lon/Height on WGS84, or as X/Y/Z-ECEF.`,
    );
  }
  const separator = /[,;]/.exec(header)?.[0] ?? ' ';
  const isSpaced = separator === ' ';
  const hasWeeks = /^\s*\d{1,4}[\s,;]/.test(lines.slice(headerRow + 1).find((line) => /^\s*\d/.test(line)) ?? '');
  const time = hasWeeks ? ['week', 'sow'] : isSpaced ? ['date', 'time'] : ['date'];
  const rest = header
    .slice(1)
    .trim()
    .split(isSpaced ? /\s+/ : separator)
    .slice(1)
    .flatMap((heading) => {
      const [, angle] = /(latitude|longitude)\(d'"\)/.exec(heading) ?? [];
      if (angle) return [angle, `${angle} min`, `${angle} sec`];
      if (/^\s*height/.test(heading) && above.includes('/geodetic')) return 'orthometric height';
      // The velocity's sigmas are a rover's, as the velocity is, and ns counts satellites.
      return /^\s*(sdv|ns)/.test(heading) ? '' : heading.trim();
    });
  const stated = lines
    .slice(0, headerRow)
    .map((line) => EPOCH_COMMENT.exec(line)?.[1])
    .find(Boolean);
  return {
    separator,
    headerRow,
    headings: [...time, ...rest],
    epoch: stated === undefined ? undefined : Number(stated),
    withEpoch(head, epoch) {
      const kept = head.filter((line) => !EPOCH_COMMENT.test(line));
      return kept.toSpliced(kept.indexOf(header), 0, `% coord epoch: ${formatEpoch(epoch, 5)}`);
    },
  };
}
