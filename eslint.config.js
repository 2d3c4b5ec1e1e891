import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of core-ts. Each may import only from those before it. */
const LAYERS = [
  'time',
  'geometry',
  'frames',
  'engine',
  'transform',
  'estimate',
  'satellites',
  'positioning',
  'formats',
  'jobs',
  'report',
  'node',
];

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const frontends = { regex: '^@trfkit/(cli|server|tui)', message: 'No package imports a frontend.' };
const kernel = { regex: '^@trfkit/core-wasm', message: 'Only engine/ loads the kernel.' };
const nodeOnly = { regex: '^node:', message: 'This code runs in a browser; Node belongs in node/.' };

function layerRule(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = [frontends];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})[/.]`,
      message: `${layer}/ imports only from the layers before it.`,
    });
  }
  if (layer !== 'engine') patterns.push(kernel);
  if (layer !== 'node') patterns.push(nodeOnly);
  return forbid([`packages/core-ts/src/${layer}/**`], ...patterns);
}

/** TypeScript's parser rejects AssemblyScript's `@inline` on a function. Blanks keep every column in place. */
const withoutDecorators = {
  preprocess: (text) => [text.replaceAll('@inline', ' '.repeat('@inline'.length))],
  postprocess: (messages) => messages.flat(),
};

export default tseslint.config(
  { ignores: ['**/dist/', '**/.vitepress/{cache,.temp}/'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.strict] },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    // AssemblyScript has 64-bit integer literals, and its == is strict.
    files: ['packages/core-wasm/assembly/**/*.ts'],
    processor: withoutDecorators,
    rules: { eqeqeq: 'off', 'no-loss-of-precision': 'off', '@typescript-eslint/no-inferrable-types': 'off' },
  },
  ...LAYERS.map(layerRule),
  forbid(['packages/{cli,server,tui}/src/**'], frontends, kernel),
);
