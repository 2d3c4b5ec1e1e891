// `npm run bench [-- SUITE…]` measures trfkit beside its peers, and prints a Markdown table for each suite.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const PEERS =
  'The peers are Debian packages:\n  sudo apt-get install proj-bin python3-pyproj python3-scipy libopenblas0-pthread rtklib wrk time\n' +
  'TRFKIT_PYTHON names another Python that has pyproj and SciPy.';

function line({ work, value, unit, atLeast, atMost, detail }) {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound = atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`;
  const target = (atLeast ?? atMost) === undefined ? '' : `${bound}: ${met ? 'met' : '**missed**'}`;
  return `| ${work} | ${Number(value.toPrecision(3))} ${unit} | ${target} | ${detail} |`;
}

// With this set, every Node process first parses a bundle of certificates, which takes longer than Node's own start.
delete process.env.NODE_EXTRA_CA_CERTS;

const available = readdirSync(join(import.meta.dirname, 'suites')).map((file) => basename(file, '.js'));
const asked = process.argv.length > 2 ? process.argv.slice(2) : available;
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of asked) {
  const scratch = mkdtempSync(join(tmpdir(), 'trfkit-bench-'));
  try {
    if (!available.includes(name)) throw new Error(`There is no such suite. Choose from ${available.join(', ')}.`);
    const rows = await (await import(`./suites/${name}.js`)).run({ scratch });
    console.log(`\n### ${name}\n\n| Work | Measured | Target | Detail |\n| --- | --- | --- | --- |`);
    console.log(rows.map(line).join('\n'));
  } catch (error) {
    console.error(`\n${name}: ${error.message}\n${PEERS}`);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
