// `npm start -- ARGS` runs any command; without arguments it shows the main job.
import { join } from 'node:path';
import './setup.js';

if (process.argv.length === 2) {
  const example = 'transform examples/nga-stations.csv --from G2296 --to ITRF2014';
  process.stderr.write(`$ trfkit ${example}\n`);
  process.argv.push(...example.split(' '));
  process.chdir(join(import.meta.dirname, '..'));
} else if (process.env.INIT_CWD) {
  // npm runs scripts in the package's folder, but paths were typed relative to the caller's.
  process.chdir(process.env.INIT_CWD);
}
await import('../dist/cli.cjs');
