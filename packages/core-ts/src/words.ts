// Wording shared by every message.

// Control characters, and the bidirectional overrides that can reorder a line.
export const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** A user's text made harmless for one line of a terminal, log or header. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\t' ? ' ' : '\ufffd'));
}

/** A user's text as it stands in a message: quoted, printable and short. */
export function quoted(text: string): string {
  return `"${printable(text.length > 60 ? `${text.slice(0, 57)}...` : text)}"`;
}

/** "1 point", "12,000 points". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

/** "A, B and C", cut short after `most` items. */
export function listed(items: readonly string[], conjunction = 'and', most = 20): string {
  const shown = items.length > most ? [...items.slice(0, most), counted(items.length - most, 'more', 'more')] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** An option's name on the command line and in a URL: `to-epoch` for `toEpoch`. */
export const optionName = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** One argument as a POSIX shell reads it back. */
export function shellQuoted(argument: string): string {
  return /^[\w@%+=:,./-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`;
}
