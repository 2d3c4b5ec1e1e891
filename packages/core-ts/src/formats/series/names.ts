// The station of a file that names none.

const stemOf = (path: string): string => /([^/\\.]+)[^/\\]*$/.exec(path.slice(-300))?.[1] ?? path;

/** The file's name up to its first dot, less what producers append to the code. */
export function stationFromFileName(path: string): string {
  const stem = stemOf(path);
  return /^(\w{4})(?:_igs$|(?:Raw|Clean|Filter|Flt)[A-Za-z]*$)/.exec(stem)?.[1].toUpperCase() ?? stem;
}

/** For the result of one day: the code in a RINEX name; else the name without its date; else the folder's name. */
export function stationFromDailyName(path: string): string {
  const stem = stemOf(path);
  const code =
    /^(\w{4}\d\d[A-Z]{3})_[RSU]_\d{7}/i.exec(stem) ?? /^(?!(?:19|20)\d\d)([a-z\d]{4})[0-3]\d\d[0a-x]$/i.exec(stem);
  if (code) return code[1].toUpperCase();
  const undated = stem
    .replace(/(?:19|20)\d\d[-_]?(?:\d\d[-_]?\d\d|\d{3})[\d_T-]*|(?:^|[-_]|day|doy)\d{3,}$/i, '')
    .replace(/^[-_]+|[-_]+$/g, '');
  const folders = path.split(/[/\\]/).slice(0, -1);
  return undated || (folders.findLast((folder) => /[^\d.]/.test(folder)) ?? 'station');
}
