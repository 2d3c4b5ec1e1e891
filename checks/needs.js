// What the checks need beyond Node. Each throws when it is missing, so that a check fails and never skips.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A path under the shared material, which lies beside the checkout or at TRFKIT_SHARED. */
export function shared(path) {
  const found = join(process.env.TRFKIT_SHARED ?? join(import.meta.dirname, '../../shared'), path);
  if (!existsSync(found)) throw new Error(`${found} is missing. Put the shared material there, or set TRFKIT_SHARED.`);
  return found;
}

export function onPath(program) {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (!found) throw new Error(`${program} is not on PATH. .ci/run names the package that has it.`);
  return found;
}

/** Runs a script with the Python that has Debian's NumPy, SciPy and pyproj. JSON goes in on stdin and comes back on stdout. */
export function python(script, input = null) {
  const options = { input: JSON.stringify(input), encoding: 'utf8', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.env.TRFKIT_PYTHON ?? '/usr/bin/python3', ['-c', script], options));
}

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: onPath('chromium'), args: ['--disable-gpu', '--disable-quic'] });
}
