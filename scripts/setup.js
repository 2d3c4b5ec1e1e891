// Installs the dependencies and builds dist/, with nothing but Node and npm. Silent unless there is work or a failure.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { delimiter, join } from 'node:path';

const root = join(import.meta.dirname, '..');

function run(command) {
  const PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, TRFKIT_SETUP: '1', TURBO_TELEMETRY_DISABLED: '1' };
  // An outer `npm pack --dry-run` or `npm install --global` must not steer the inner install.
  for (const key of ['dry_run', 'global', 'prefix', 'location', 'omit']) delete env[`npm_config_${key}`];
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\nSetting up trfkit failed at: ${command}\n`);
  process.exit(1);
}

function setUp() {
  const stamp = join(root, 'node_modules', '.trfkit-lock');
  const lockHash = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
    process.stderr.write('Setting up trfkit: installing and building, about a minute the first time.\n');
    const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    run(`npx --yes --package ${packageManager} -c "pnpm install --frozen-lockfile --prod=false"`);
    writeFileSync(stamp, lockHash);
  }
  run('turbo run bundle');
}

// pnpm's install runs the `prepare` script, which is this file.
if (!process.env.TRFKIT_SETUP) setUp();
