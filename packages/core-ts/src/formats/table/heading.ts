// What one column heading means.
import { ANGLE_UNITS, AXES, FILLERS, LENGTH_UNITS, MODIFIERS, WHOLE_HEADINGS } from './vocabulary.js';

export interface Heading {
  /**
   * A key of WHOLE_HEADINGS; an axis (`x`, `lat`, `e`, `h` …); an axis after `v`, `s` or `sv` for a velocity or a sigma;
   * two axes after `c` or `r` for a covariance or correlation; `minutes`, `seconds` or `hemisphere`; or `orthometric`.
   */
  role: string;
  /** Lower is better, among columns of one role. */
  rank: number;
  /** Turns the column's numbers into metres, degrees or metres a year, at one sigma. Undefined if no unit is stated. */
  factor?: number;
  /** Words that we do not know, as in "Base latitude". Such a column counts only if there is no plain one. */
  qualifier?: string;
  /** The angle that minutes, seconds or a hemisphere belong to, if the heading says. */
  of?: string;
  isPacked?: boolean;
}

const WHOLE = new Map(
  Object.entries(WHOLE_HEADINGS).flatMap(([role, list]) =>
    list.split(' ').map((key, rank) => [key, { role, rank }] as const),
  ),
);
const FRAME_NAMES = /(wgs|grs|itrf|etr[sf]|nad|gda|ig[sb]|sirgas|pz)[ _-]?\d+|\bg\d{3,4}\b|\b(19|20)\d\d\b/g;
const AXIS = '(lat|lon|hgt|east|north|up|[xyzenuh])';
const RUN_TOGETHER = [
  new RegExp(`^(s|sd|sig|sigma|std|rms|err|)(v|vel|)${AXIS}$`),
  new RegExp(`^${AXIS}(v|vel|)(sd|sig|sigma|std|rms|err|ecef|coord|)$`),
  /^(c|cov|corr|rho)([xyzenu])([xyzenu])$/,
  /^(lat|lon|long|latitude|longitude)(d|dd|deg|m|mn|mm|min|s|ss|sec|hem|dir)$/,
  /^(ell|ellip|ellipsoid|ellipsoidal|ortho|orthometric)(h|ht|hgt|height|hohe)$/,
  /^(d|ecef)([xyzenu])$/,
  /^([xyz])([xyz])$|^(e)([nu])$|^(n)(u)$/,
];
/** The sigma of a latitude is one of the north, in metres. */
const LOCAL_AXIS: Record<string, string> = { lat: 'n', lon: 'e', h: 'u' };

function simplified(text: string): string {
  return text
    .replace(/[°º]/g, ' deg ')
    .replace(/[ΣσϬ]/g, ' sigma ')
    .replace(/[Φφϕ]/g, ' lat ')
    .replace(/[Λλ]/g, ' lon ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u200b\ufeff]/g, '')
    .normalize('NFC')
    .toLowerCase();
}

function tokensOf(text: string): string[] {
  const known = (token: string): boolean => AXES.has(token) || MODIFIERS.has(token) || FILLERS.has(token);
  return text
    .replace(/楕円体高/, ' ellipsoidal height ')
    .replace(/標高/, ' orthometric height ')
    .replace(/\bhae\b/, 'ellipsoidal height')
    .replace(/\b(us[ _]?(survey[ _]?)?(ft|feet|foot)|ft[ _]?us|sft)\b/, 'usft')
    .split(/[^\p{L}\p{N}]+/u)
    .flatMap((token) =>
      known(token)
        ? token
        : (RUN_TOGETHER.map((pattern) => pattern.exec(token))
            .find(Boolean)
            ?.slice(1) ?? token),
    )
    .filter((token) => token && !FILLERS.has(token));
}

/** How many sigmas a column holds: 2 for "2-sigma", 1.96 for "95%". */
function coverage(text: string): { sigmas: number; rest: string } {
  const match = /\b([123])[ -]*(?=sigma)|(95|68) ?%/.exec(text);
  if (!match) return { sigmas: 1, rest: text };
  return { sigmas: Number(match[1] ?? (match[2] === '95' ? 1.96 : 1)), rest: text.replace(match[0], ' sigma ') };
}

function angleHeading(axis: string, others: string[], text: string): Heading | undefined {
  // Beside an angle, d, m and s are degrees, minutes and seconds, and a compass letter is the sense of positive values.
  const part =
    ({ m: 'minutes', mm: 'minutes', s: 'seconds' } as Record<string, string>)[others[0]] ?? MODIFIERS.get(others[0]);
  const isPacked = /dd?\.mmss/.test(text);
  const isWhole = isPacked || /\b(dms|d\W+m\W+s|deg\w*\W+min)/.test(text);
  const isSense = /[([]\W*(deg\w*\W*)?[sw]\W*[)\]]|south|west/.test(text) && !/north|east|\b[ne]\b/.test(text);
  if (/\b(n\W+s|e\W+w)\b/.test(text) && !/[([]/.test(text)) return { role: 'hemisphere', rank: 0, of: axis };
  if (!isWhole && !isSense && others.length === 1 && ['minutes', 'seconds', 'hemisphere'].includes(part))
    return { role: part, rank: 0, of: axis };
  const factor = others.map((token) => ANGLE_UNITS.get(token)).find(Boolean) ?? 1;
  const unknown = others.filter((token) => !ANGLE_UNITS.has(token) && !/^([dnsew]|north|south|east|west)$/.test(token));
  return {
    role: axis,
    rank: 0,
    factor: isSense ? -factor : factor,
    isPacked,
    qualifier: isWhole ? undefined : unknown.join(' ') || undefined,
  };
}

function wholeHeading(plain: string): Heading | undefined {
  const key = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const bare = plain.replace(/[([].*/, '');
  const found =
    WHOLE.get(key(plain)) ??
    WHOLE.get(key(bare)) ??
    WHOLE.get(key(bare.replace(/[ _](yr|years?|utc|gpst|decimal.*)\W*$/, '')));
  if (found) return found.role === 'epoch' && /mjd/.test(plain) ? { role: 'mjd', rank: 0 } : found;
  return /(^|[ _])(epoch|date)([ _]|$)/.test(bare)
    ? { role: /epoch/.test(bare) ? 'epoch' : 'logged', rank: 99 }
    : undefined;
}

/** Undefined for a heading that means nothing to us. */
export function readHeading(heading: string): Heading | undefined {
  if (heading.length > 120) return undefined;
  const plain = simplified(heading).trim();
  const parted = heading.replace(/([a-z]|GPS|GNSS)([A-Z])/g, '$1 $2');
  const whole =
    wholeHeading(plain) ?? (/[a-z](Date|Epoch)\b/.test(heading) ? wholeHeading(simplified(parted)) : undefined);
  if (whole) return whole;
  // A speed a second is a rover's, not a station's.
  if (/m ?\/ ?s(ec)?\b|_m_?p?s$|km\/h/.test(plain)) return undefined;
  const spaced = simplified(parted).replaceAll('_', ' ').replace(FRAME_NAMES, ' ');
  const perYear = spaced.replace(/\b([mc]?m) ?(?:\/|per)? ?(?:yr?|year|a)(?:\^?-1)?\b/, '$1');
  const { sigmas, rest } = coverage(perYear);
  const tokens = tokensOf(rest.replace(/\b([mc]?m)\^?2\b/, '$1'));
  const angle = tokens.find((token) => /^(lat|lon)$/.test(AXES.get(token) ?? ''));
  const has = (modifier: string): boolean =>
    tokens.some((token) => MODIFIERS.get(token) === modifier && !(angle && token === 's' && tokens[0] !== 's'));
  if (has('unrelated')) return undefined;
  if (angle && !has('sigma') && !has('velocity'))
    return angleHeading(
      AXES.get(angle) ?? '',
      tokens.filter((token) => token !== angle),
      rest,
    );

  const axes = [...new Set(tokens.flatMap((token) => AXES.get(token) ?? []))];
  const unit = tokens.map((token) => LENGTH_UNITS.get(token)).find(Boolean);
  const qualifier =
    tokens.filter((token) => !AXES.has(token) && !MODIFIERS.has(token) && !LENGTH_UNITS.has(token)).join(' ') ||
    undefined;
  if (axes.length === 0 || /^(n\W+s|e\W+w)$/.test(plain)) {
    const part = axes.length > 0 ? 'hemisphere' : MODIFIERS.get(tokens[0]);
    return tokens.length <= 2 && /^(minutes|seconds|hemisphere)$/.test(part ?? '')
      ? { role: part ?? '', rank: 0 }
      : undefined;
  }
  if (axes.length === 2 && (has('covariance') || has('correlation'))) {
    return {
      role: (has('covariance') ? 'c' : 'r') + axes.sort().join(''),
      rank: 0,
      factor: has('covariance') ? (unit ?? 1) ** 2 : 1,
    };
  }
  const axis =
    axes.length === 2 && axes.includes('h') && axes.includes('z') ? 'h' : axes.length === 1 ? axes[0] : undefined;
  if (!axis || has('covariance') || has('correlation')) return undefined;
  const prefix = (has('sigma') ? 's' : '') + (has('velocity') || perYear !== spaced ? 'v' : '');
  if (prefix) {
    const isAngular = tokens.some((token) => ANGLE_UNITS.has(token));
    const factor = unit === undefined && sigmas === 1 ? undefined : (unit ?? 1) / sigmas;
    return qualifier || isAngular ? undefined : { role: prefix + (LOCAL_AXIS[axis] ?? axis), rank: 0, factor };
  }
  if (has('offset') && !/^[enu]$/.test(axis)) return undefined;
  if (has('orthometric')) return { role: 'orthometric', rank: 0 };
  return { role: axis, rank: axis === 'h' && !has('ellipsoidal') ? 1 : 0, factor: unit, qualifier };
}
