// Builds the manual, and serves it on loopback as a plain web host would.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { ROOT } from '../packages/cli/test/run.js';

export const SITE = join(ROOT, 'apps/docs/dist');

/** A dead link fails the build. `--only` leaves alone the packages' outputs, which other checks are using. */
export function buildSite() {
  const turbo = join(ROOT, 'node_modules/.bin/turbo');
  const env = { ...process.env, NODE_ENV: 'production', TURBO_TELEMETRY_DISABLED: '1' };
  const options = { cwd: ROOT, env, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(turbo, ['run', 'build', '--filter=@trfkit/docs', '--only'], options);
  if (status !== 0) throw new Error(`The manual does not build:\n${stdout}${stderr}`);
}

export async function serveSite(headers = {}) {
  const server = express()
    .use(express.static(SITE, { setHeaders: (response) => response.set(headers) }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
