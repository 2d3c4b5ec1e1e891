// Runs a page's examples as a reader would: in order, in one shell, with the built package installed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { ROOT } from './parse.js';

const PAGE_TIMEOUT_MS = 240_000;

function shellStep({ language, source }, name) {
  if (language === 'sh') return source;
  const file = `${name}.${source.includes("require('trfkit") ? 'cjs' : 'mjs'}`;
  // Unused imports are kept, so that a name which the package no longer exports fails.
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  writeFileSync(file, transformSync(source, { loader: language, tsconfigRaw }).code);
  return `node '${file}'`;
}

async function runShell(script, options) {
  const shell = spawn('bash', ['-c', script], { ...options, stdio: 'ignore', detached: true });
  // The shell leads its own process group, which takes along a server that a page has left running.
  const stop = () => {
    try {
      process.kill(-shell.pid, 'SIGKILL');
    } catch {
      // Nothing was left.
    }
  };
  const timer = setTimeout(stop, PAGE_TIMEOUT_MS);
  await once(shell, 'exit');
  clearTimeout(timer);
  stop();
}

/** Each example's exit status and the lines that a terminal would show, stdout and stderr together. */
export async function runExamples(examples) {
  const home = mkdtempSync(join(tmpdir(), 'trfkit-docs-'));
  try {
    for (const folder of ['bin', 'node_modules']) mkdirSync(join(home, folder));
    symlinkSync(join(ROOT, 'dist/cli.cjs'), join(home, 'bin/trfkit'));
    symlinkSync(ROOT, join(home, 'node_modules/trfkit'));
    cpSync(join(ROOT, 'examples'), join(home, 'work/examples'), { recursive: true });
    const names = examples.map((_, at) => join(home, String(at)));
    const steps = names.map(
      (name, at) => `{ ${shellStep(examples[at], name)}\n} >'${name}.out' 2>&1; echo $? >'${name}.status'`,
    );
    const env = { ...process.env, PATH: join(home, 'bin') + delimiter + process.env.PATH, NO_COLOR: '1' };
    delete env.FORCE_COLOR;
    await runShell(steps.join('\n'), { cwd: join(home, 'work'), env });
    const read = (path, otherwise) => (existsSync(path) ? readFileSync(path, 'utf8').trimEnd() : otherwise);
    return names.map((name) => {
      const text = read(`${name}.out`, '');
      const lines = text === '' ? [] : text.split('\n').map((line) => line.trimEnd());
      return { status: Number(read(`${name}.status`, NaN)), lines };
    });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** A failure is part of the page only where the page shows the error. */
export function failedUnseen({ shown }, { status }) {
  return status !== 0 && !shown?.lines.some((line) => line.startsWith('error:'));
}
