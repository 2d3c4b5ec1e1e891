// The package as users get it: packed, and straight from git, each installed outside the checkout.
import { exec } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../packages/cli/test/run.js';
import { launchChromium } from './needs.js';

const folder = mkdtempSync(join(tmpdir(), 'trfkit-package-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

// As in a user's shell: without npm's settings for this run, and without the checkout's tools on the path.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^(npm_|TRFKIT_|NODE_ENV|VITEST)/.test(key)),
);
env.PATH = process.env.PATH.split(':')
  .filter((path) => !path.includes('node_modules'))
  .join(':');
const shell = async (command, cwd, more) => (await promisify(exec)(command, { cwd, env: { ...env, ...more } })).stdout;

const USE = `const t = createTransformer({ from: 'G2139', to: 'G2296' });
console.log(t.engine, t.transformPoint([1112158.5681, -4842855.6117, 3985496.9874]).map((m) => m.toFixed(4)).join());`;
// WDC5 of the notice's Table 5, under its Table 2.
const PRINTED = 'wasm 1112158.5721,-4842855.6068,3985496.9861';

async function packed() {
  const [{ filename }] = JSON.parse(
    await shell(`npm pack --json --pack-destination ${folder}`, ROOT, { TRFKIT_SETUP: '1' }),
  );
  return join(folder, filename);
}

describe.each([
  ['packed', packed],
  ['git', () => `git+file://${ROOT}`],
])('the %s package', (name, source) => {
  const project = join(folder, name);
  const write = (file, text) => writeFileSync(join(project, file), text);

  test('installs, and gives the command', async () => {
    mkdirSync(project);
    write('package.json', '{ "private": true }');
    await shell(`npm install --no-audit --no-fund --prefer-offline ${await source()}`, project);
    expect(await shell('npx trfkit distance --from G2139 --to G2296 --epoch 2024', project)).toContain('6.33 mm');
    await shell(
      'npx trfkit trajectory node_modules/trfkit/examples/network/daily.csv --threads 2 --report report.html',
      project,
    );
    expect(existsSync(join(project, 'report.html'))).toBe(true);
  });

  test('works from import and require', async () => {
    const file = `transformFile('in.txt', '-', { from: 'G2139', to: 'G2296', threads: 2 }).then(() => console.log(typeof fitReport));`;
    const uses = { trfkit: 'createTransformer', 'trfkit/node': 'transformFile', 'trfkit/report': 'fitReport' };
    write('in.txt', '1112158.5681 -4842855.6117 3985496.9874\n');
    write(
      'a.mjs',
      Object.entries(uses)
        .map(([from, what]) => `import { ${what} } from '${from}';`)
        .join('') +
        USE +
        file,
    );
    write(
      'b.cjs',
      Object.entries(uses)
        .map(([from, what]) => `const { ${what} } = require('${from}');`)
        .join('') +
        USE +
        file,
    );
    for (const script of ['a.mjs', 'b.cjs']) {
      expect(await shell(`node ${script}`, project)).toBe(
        `${PRINTED}\n1112158.5721 -4842855.6068 3985496.9861\nfunction\n`,
      );
    }
  });

  test('is typed, for both kinds of module', async () => {
    const program = `import { createTransformer } from 'trfkit';\nimport 'trfkit/node';\nimport 'trfkit/report';\n${USE}
// @ts-expect-error A frame is named by text.
createTransformer({ from: 2296 });`;
    for (const file of ['c.mts', 'd.cts']) write(file, program);
    expect(
      await shell(`${ROOT}/node_modules/.bin/tsc --noEmit --strict --module nodenext c.mts d.cts`, project).catch(
        (error) => error.stdout,
      ),
    ).toBe('');
  });
});

test('the packed package runs in a browser bundle', async () => {
  const stdin = { contents: `import { createTransformer } from 'trfkit';\n${USE}`, resolveDir: join(folder, 'packed') };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent('console'),
      page.addScriptTag({ content: outputFiles[0].text }),
    ]);
    expect(message.text()).toBe(PRINTED);
  } finally {
    await browser.close();
  }
});

test('publint finds no fault, and the lockfile names no registry', async () => {
  expect(
    await shell(`${ROOT}/node_modules/.bin/publint --strict --pack false`, join(folder, 'packed/node_modules/trfkit')),
  ).toContain('All good');
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry/);
});
