// Starts the built server as a user would, on a free port of loopback, and talks to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const ROOT = join(import.meta.dirname, '../../..');

/** Runs a command that prints the URL it listens on. `stop()` sends SIGTERM and resolves with the exit code. */
export async function launch([program, ...args], { env = {}, keepsLog = true } = {}) {
  const child = spawn(program, args, { cwd: ROOT, env: { ...process.env, TRFKIT_PORT: '0', ...env } });
  let log = '';
  child.stderr.on('data', (text) => (log = (keepsLog ? log : '') + text));
  const exited = once(child, 'close').then(([code, signal]) => code ?? signal);
  const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => [''])]);
  const port = Number(/:(\d+)\s*$/.exec(line)?.[1]);
  if (!port) throw new Error(`The server did not start: ${log}`);
  const url = `http://127.0.0.1:${port}`;
  const metric = async (name) => {
    const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
    return Number(lines.find((each) => each.startsWith(`${name} `))?.split(' ')[1] ?? 0);
  };
  return {
    url,
    port,
    pid: child.pid,
    log: () => log,
    metric,
    async until(name, test) {
      while (!test(await metric(name))) await sleep(25);
    },
    post: (path, body, type, init = {}) =>
      fetch(url + path, {
        method: 'POST',
        body,
        duplex: 'half',
        ...init,
        headers: { ...(type && { 'Content-Type': type }), ...init.headers },
      }),
    stop() {
      child.kill('SIGTERM');
      return exited;
    },
  };
}

export const serve = (flags = '', options) =>
  launch([process.execPath, join(ROOT, 'dist/cli.cjs'), 'serve', ...flags.split(' ').filter(Boolean)], options);

export const example = (path) => readFileSync(join(ROOT, 'examples', path));

/** A multipart body. Each part is a path under examples/, a File, or a list of them. */
export function form(parts) {
  const body = new FormData();
  for (const [name, files] of Object.entries(parts)) {
    for (const file of [files].flat())
      body.append(name, typeof file === 'string' ? new File([example(file)], basename(file)) : file);
  }
  return body;
}

/** A connection by hand, for what well-behaved clients will not do. `answer` is all that came before it closed. */
export async function rawPost(server, path, headers) {
  const socket = connect(server.port, '127.0.0.1').on('error', () => undefined);
  await once(socket, 'connect');
  const lines = Object.entries({ Host: 'localhost', ...headers }).map((pair) => pair.join(': '));
  socket.write(`POST ${path} HTTP/1.1\r\n${lines.join('\r\n')}\r\n\r\n`);
  const closed = new Promise((resolve) => socket.on('close', resolve));
  async function answer() {
    const pieces = [];
    socket.on('data', (piece) => pieces.push(piece));
    await closed;
    return Buffer.concat(pieces).toString();
  }
  return { socket, answer, send: (bytes) => new Promise((resolve) => socket.write(bytes, resolve)) };
}

export const TRANSFORM = '/v1/transform?from=G2139&to=G2296&epoch=2024';
export const POINT = [4011440.6345, -63375.4207, 4941877.2641];

/** About 45 bytes a row. */
export function table(rows) {
  const lines = Array.from(
    { length: rows },
    (_, at) => `P${at},${4011000 + (at % 1000)}.6345,-63375.4207,4941877.2641\n`,
  );
  return `id,x,y,z\n${lines.join('')}`;
}

/** Copies of a station of eight years, each of which keeps a worker busy for about a tenth of a second. */
export function manyStations(count) {
  const rows = example('network/daily.csv')
    .toString()
    .match(/^SY07,.*\n/gm)
    .join('');
  return `station,date,e,n,u\n${Array.from({ length: count }, (_, at) => rows.replaceAll('SY07', `S${at}`)).join('')}`;
}
