// Writes the reference pages that come from the source. Git ignores them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { cliPage } from './cli.js';
import { framesPage } from './frames.js';
import { httpPage } from './http.js';
import { libraryPage } from './library.js';

const root = join(import.meta.dirname, '../../..');

const SOURCES = `
  export { createProgram } from './packages/cli/src/program.ts';
  export { frames } from './packages/core-ts/src/jobs/frames.ts';
  export { PLATES } from './packages/core-ts/src/frames/plates.ts';
  export { openApiDocument } from './packages/server/src/openapi.ts';
`;

/** Node 20 cannot import TypeScript, so the sources are bundled first. */
async function loadSources() {
  const { dependencies, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const outdir = join(import.meta.dirname, '../.vitepress/cache/sources');
  mkdirSync(outdir, { recursive: true });
  await build({
    stdin: { contents: SOURCES, resolveDir: root },
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    outdir,
    entryNames: 'index',
    external: [...Object.keys(dependencies), 'commander'],
    define: { TRFKIT_VERSION: JSON.stringify(version) },
  });
  return import(pathToFileURL(join(outdir, 'index.js')));
}

const sources = await loadSources();
const pages = {
  cli: cliPage(await sources.createProgram()),
  frames: framesPage(sources.frames().frames, sources.PLATES),
  http: httpPage(sources.openApiDocument()),
  library: libraryPage(root),
};
for (const [name, blocks] of Object.entries(pages)) {
  const markdown = ['---\npageClass: reference\n---', ...blocks.flat(Infinity).filter(Boolean)].join('\n\n');
  writeFileSync(join(import.meta.dirname, `../reference/${name}.md`), `${markdown}\n`);
}
