import { defineConfig, type DefaultTheme } from 'vitepress';

/** The path that the site is served under, such as /trfkit/. */
const base = process.env.TRFKIT_DOCS_BASE ?? '/';

/** The browser itself then holds the site to its word: no outside asset, and no request to anyone else. */
const POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'wasm-unsafe-eval'; form-action 'none'";

const section = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([path, title]) => ({ text: title, link: `/${path}` })),
});

const sidebar = [
  section('Start', { concepts: 'Concepts', notice: 'The NGA notice', playground: 'Playground' }),
  section('Guides', {
    'guide/survey': 'A survey into the national frame',
    'guide/which-wgs84': 'Which WGS 84 do I have?',
    'guide/ppp': 'A position from RINEX',
    'guide/fit': 'Fit a transformation',
    'guide/realize': 'Realize a frame',
    'guide/orbits': 'Compare orbits',
    'guide/tui': 'The terminal UI',
    'guide/server': 'Run a server',
    'guide/cluster': 'Run on a cluster',
    'guide/coming-from': 'From PROJ, HTDP or Hector',
  }),
  section('Reference', {
    'reference/cli': 'Commands',
    'reference/library': 'Library',
    'reference/http': 'HTTP API',
    'reference/frames': 'Frames',
    'reference/epochs': 'Epochs and velocities',
  }),
  section('Files', {
    'reference/formats': 'Formats and limits',
    'reference/station-files': 'Station files',
    'reference/series': 'Series and events',
    'reference/satellite-formats': 'Satellite files',
  }),
  section('Methods', {
    'reference/helmert-fit': 'Helmert fit',
    'reference/compare': 'Position differences',
    'reference/trajectory': 'Trajectory model',
    'reference/satellites': 'Antennas, clocks and orbits',
    'reference/ppp': 'Precise point positioning',
  }),
  section('Project', {
    'reference/accuracy': 'Accuracy',
    'reference/benchmarks': 'Benchmarks',
    'reference/architecture': 'Architecture',
  }),
];

export default defineConfig({
  title: 'trfkit',
  description:
    'Move coordinates between WGS 84 realizations, ITRF and national frames, and build and check such frames.',
  lang: 'en-GB',
  base,
  outDir: 'dist',
  head: [
    ['meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }],
    ['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}logo.svg` }],
  ],
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guides', link: '/guide/survey', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/cli', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar,
    search: { provider: 'local' },
    footer: { message: 'MIT licence. Frame parameters are from the EPSG Dataset, which IOGP owns.' },
  },
  markdown: {
    codeTransformers: [
      {
        line(node, line) {
          const [above, text] = ['', ...this.source.split('\n')].slice(line - 1);
          if (text?.startsWith('$ ') || above.endsWith('\\')) this.addClassToHast(node, 'command');
          else if (/^(note|warning|error): /.test(text)) this.addClassToHast(node, 'message');
        },
      },
    ],
  },
  vite: {
    // Found only when first used, each would make `npm run docs` reload the playground and lose the dropped file.
    optimizeDeps: {
      include: [
        '@observablehq/plot',
        'topojson-client',
        'proj4',
        'fflate',
        'hyparquet',
        'hyparquet-compressors',
        'hyparquet-writer',
      ],
    },
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },
});
