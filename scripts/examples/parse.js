// Finds the examples in the README and the manual.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** The written pages, as paths from the root. */
export function listPages() {
  const inFolder = (folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `${folder}/${name}`);
  const pages = ['README.md', ...['apps/docs', 'apps/docs/guide', 'apps/docs/reference'].flatMap(inFolder)];
  return pages.filter((page) => existsSync(join(ROOT, page)));
}

/** Fenced blocks. `start` and `end` index the first line inside and the closing fence. */
function fences(lines) {
  const blocks = [];
  for (let at = 0; at < lines.length; at++) {
    const [, indent, fence, info] = /^( *)(`{3,})(.*)$/.exec(lines[at]) ?? [];
    if (!fence) continue;
    const start = at + 1;
    at = lines.indexOf(indent + fence, start);
    if (at < 0) throw new Error(`The block at line ${start} is never closed.`);
    const [language, ...flags] = info.trim().split(/\s+/);
    const body = lines.slice(start, at).map((line) => line.slice(indent.length));
    blocks.push({ language, flags, indent, start, end: at, body });
  }
  return blocks;
}

function commandsOf({ body, start, indent }) {
  if (!body[0]?.startsWith('$ ')) throw new Error(`The console block at line ${start} must start with "$ ".`);
  const prompts = body.flatMap((line, at) => (line.startsWith('$ ') ? [at] : []));
  return prompts.map((first, at) => {
    const next = prompts[at + 1] ?? body.length;
    let last = first;
    while (last + 1 < next && /[\\|]$/.test(body[last])) last++;
    return {
      line: start + first + 1,
      language: 'sh',
      source: body.slice(first, last + 1).join('\n').slice(2),
      shown: { lines: body.slice(last + 1, next), start: start + last + 1, indent },
    };
  });
}

/**
 * A page's examples in order: each `$ ` command of a `console` block, and each `js` or `ts` block that imports trfkit
 * and is not marked `no-run`. A program shows its output in a `text` block right below it, or not at all.
 */
export function parseExamples(markdown) {
  return fences(markdown.split('\n')).flatMap((block, at, blocks) => {
    const { language, flags, start, end, body } = block;
    if (language === 'console') return commandsOf(block);
    const source = body.join('\n');
    const isProgram = ['js', 'ts'].includes(language) && /(from |require\()'trfkit[/']/.test(source);
    if (!isProgram || flags.includes('no-run')) return [];
    const below = blocks[at + 1];
    const hasOutput = below?.language === 'text' && below.start - end <= 3;
    const shown = hasOutput ? { lines: below.body, start: below.start, indent: below.indent } : undefined;
    return [{ line: start, language, source, shown }];
  });
}
