// Reads a half-typed command line as a shell would.

export interface TypedLine {
  /** The finished words, without their quotes. */
  words: string[];
  /** The word under the cursor, which may be empty. */
  partial: string;
  /** Whether the cursor is inside quotes. */
  isQuoted: boolean;
}

export function splitLine(line: string): TypedLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (!quote && /\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= '';
    if (character === quote) quote = '';
    else if (!quote && `"'`.includes(character)) quote = character;
    else if (character === '\\' && quote !== "'") word += line[++at] ?? '';
    else word += character;
  }
  return { words, partial: word ?? '', isQuoted: quote !== '' };
}
