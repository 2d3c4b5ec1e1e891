// Rewrites the output that pages show with what their examples print now: node scripts/refresh-examples.js [PAGE…]
// To show only part of an output, write as many lines of anything as you want shown, and a line of … for the rest.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { abridgeLike } from './examples/abridge.js';
import { listPages, parseExamples, ROOT } from './examples/parse.js';
import { failedUnseen, runExamples } from './examples/run.js';

const asked = process.argv.slice(2);
for (const page of asked.length > 0 ? asked : listPages().map((path) => join(ROOT, path))) {
  const before = readFileSync(page, 'utf8');
  const examples = parseExamples(before);
  const results = await runExamples(examples);
  const lines = before.split('\n');
  // From the bottom up, so that the places of the others hold.
  for (const [at, example] of [...examples.entries()].reverse()) {
    const { shown, line } = example;
    if (failedUnseen(example, results[at])) {
      console.error(`${page}:${line} failed. If that is meant, show a line of "error:" below it.`);
      console.error(results[at].lines.join('\n'));
      process.exitCode = 1;
    } else if (shown) {
      const output = abridgeLike(shown.lines, results[at].lines).map((text) => text && shown.indent + text);
      lines.splice(shown.start, shown.lines.length, ...output);
    }
  }
  if (lines.join('\n') === before) continue;
  writeFileSync(page, lines.join('\n'));
  console.log(`Refreshed ${page}`);
}
