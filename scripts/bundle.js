// Bundles the workspaces into the published package's dist/. The root's `dependencies` stay external.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

process.chdir(join(import.meta.dirname, '..'));
const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const library = Object.fromEntries(
  ['index', 'node', 'report'].map((name) => [name, `packages/core-ts/src/${name}.ts`]),
);
const workers = Object.fromEntries(
  readdirSync('packages')
    .filter((name) => existsSync(`packages/${name}/src`))
    .flatMap((name) =>
      readdirSync(`packages/${name}/src`, { recursive: true }).map((file) => `packages/${name}/src/${file}`),
    )
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), path]),
);
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  external: Object.keys(dependencies),
  define: { TRFKIT_VERSION: JSON.stringify(version) },
  logLevel: 'warning',
};
const commonJs = {
  ...common,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { ...common.define, 'import.meta.dirname': '__dirname' },
};

/** packages/cli/src/launcher.cts says why these have a bundle each. */
const QUICK_COMMANDS = ['transform', 'explain', 'frames', 'distance', 'trajectory', 'ppp'];
const onlyCommand = (name) => ({
  name: 'only-command',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      basename(path, '.js') === name ? null : { external: true },
    ),
});

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...common, format: 'esm', splitting: true, entryPoints: library, chunkNames: 'lib-[hash]' }),
  build({
    ...common,
    format: 'esm',
    splitting: true,
    entryPoints: { main: 'packages/cli/src/main.ts', ...workers },
    chunkNames: 'cli-[hash]',
    // Commander is CommonJS and requires Node's own modules.
    banner: { js: "import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);" },
  }),
  build({ ...commonJs, entryPoints: library }),
  build({
    ...commonJs,
    entryPoints: { cli: 'packages/cli/src/launcher.cts' },
    bundle: false,
    external: [],
    define: { TRFKIT_QUICK_COMMANDS: JSON.stringify(QUICK_COMMANDS) },
  }),
  ...QUICK_COMMANDS.map((name) =>
    build({
      ...commonJs,
      entryPoints: { [`${name}.command`]: 'packages/cli/src/main.ts' },
      plugins: [onlyCommand(name)],
      minifyWhitespace: true,
    }),
  ),
]);
chmodSync('dist/cli.cjs', 0o755);

// TypeScript takes a declaration's module format from the nearest package.json, so one set serves both.
if (existsSync('packages/core-ts/dist')) {
  for (const format of ['esm', 'cjs']) cpSync('packages/core-ts/dist', `dist/types/${format}`, { recursive: true });
  writeFileSync('dist/types/cjs/package.json', '{ "type": "commonjs" }\n');
}
