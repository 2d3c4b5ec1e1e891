// The pieces that the generated pages are made of. A page is a nested list of blocks, of which empty ones are dropped.

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** Text that Vue and Markdown leave alone. */
export const literal = (text) => text.replace(/[<&`{}*_[\]]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Text from the source, whose `code` stays code. Options become code too. */
export function prose(text = '') {
  const escaped = (part) => literal(part).replace(/(?<![\w-])--[a-z][\w-]*/g, '`$&`');
  return oneLine(text)
    .split(/(`[^`]*`)/)
    .map((part, at) => (at % 2 ? part : escaped(part)))
    .join('');
}

/** A phrase of help text as a sentence. */
export function sentence(text = '') {
  const capital = text.replace(/^[a-z](?![a-z\d]*[:,])/, (letter) => letter.toUpperCase());
  return text && prose(/[.?]$/.test(text) ? capital : `${capital}.`);
}

export const code = (text) =>
  String(text).includes('`') ? `\`\` ${oneLine(text)} \`\`` : `\`${oneLine(String(text))}\``;

export const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;

/** Leaves out a column that is empty throughout, and gives nothing for no rows. */
export function table(header, rows) {
  if (rows.length === 0) return '';
  const kept = header.flatMap((_, at) => (rows.some((cells) => cells[at]) ? [at] : []));
  const line = (cells) => `| ${kept.map((at) => String(cells[at] ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
