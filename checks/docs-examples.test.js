// The README and the manual show what the product prints. After a change that is meant, run
// `node scripts/refresh-examples.js [PAGE…]` and read the diff.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { abridgeLike } from '../scripts/examples/abridge.js';
import { listPages, parseExamples, ROOT } from '../scripts/examples/parse.js';
import { failedUnseen, runExamples } from '../scripts/examples/run.js';

describe.concurrent('the examples print what the page shows', () => {
  for (const page of listPages()) {
    const examples = parseExamples(readFileSync(join(ROOT, page), 'utf8'));
    if (examples.length === 0) continue;
    test(page, async ({ expect }) => {
      const results = await runExamples(examples);
      for (const [at, example] of examples.entries()) {
        const { lines, status } = results[at];
        const place = `${page}:${example.line}`;
        expect.soft(failedUnseen(example, results[at]), `${place} exits ${status}\n${lines.join('\n')}`).toBe(false);
        const shown = example.shown?.lines;
        if (shown) expect.soft(abridgeLike(shown, lines).join('\n'), place).toBe(shown.join('\n'));
      }
    });
  }
});

describe('the check itself', () => {
  test.each([
    ['a b c d e', true],
    ['a … e', true],
    ['… c d …', true],
    ['a b c d', false],
    ['b …', false],
    ['… d', false],
    ['… d … b …', false],
    ['a b c … c d e', false],
  ])('takes "%s" for five lines a to e: %s', (shown, isTrue) => {
    expect(abridgeLike(shown.split(' '), [...'abcde']).join(' ') === shown).toBe(isTrue);
  });

  test('sees a command that fails, and a program that imports a name which does not exist', async () => {
    const page = "```console\n$ echo a |\n  cat\na\n$ false\n```\n\n```ts\nimport { nothing } from 'trfkit';\n```";
    const examples = parseExamples(page);
    const results = await runExamples(examples);
    expect(results[0].lines).toEqual(['a']);
    expect(examples.map((example, at) => failedUnseen(example, results[at]))).toEqual([false, true, true]);
  });
});
