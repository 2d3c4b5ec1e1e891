// A private Slurm of two nodes on loopback, with its own key, ports and folders. It shares nothing with any other.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { onPath } from './needs.js';

const NODES = ['n1', 'n2'];

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

async function configuration(folder) {
  const [controllerPort, ...nodePorts] = await freePorts(1 + NODES.length);
  // Slurm listens either on the address of the host's name or on all. Only our key opens it in both cases.
  const named = (await lookup(hostname(), 4)).address;
  const address = named.startsWith('127.') ? named : '127.0.0.1';
  const { username } = userInfo();
  return `ClusterName=check
SlurmctldHost=${hostname().split('.')[0]}(${address})
${address === named ? 'CommunicationParameters=NoCtldInAddrAny,NoInAddrAny' : ''}
SlurmctldPort=${controllerPort}
SlurmUser=${username}
SlurmdUser=${username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/%n
SlurmctldPidFile=${folder}/controller.pid
SlurmdPidFile=${folder}/%n.pid
SlurmctldLogFile=${folder}/controller.log
SlurmdLogFile=${folder}/%n.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
ReturnToService=2
${NODES.map((name, at) => `NodeName=${name} NodeHostname=localhost NodeAddr=${address} Port=${nodePorts[at]} CPUs=2`).join('\n')}
PartitionName=main Nodes=ALL Default=YES State=UP
`;
}

/** Returns the environment that reaches the cluster, `call` for its programs, and `stop`. */
export async function startSlurm() {
  // The daemons are in sbin, which only root has on PATH.
  process.env.PATH += `${delimiter}/usr/sbin`;
  const folder = mkdtempSync(join(tmpdir(), 'slurm-'));
  const at = (name) => join(folder, name);
  const env = { ...process.env, SLURM_CONF: at('slurm.conf') };
  const call = (program, ...args) => execFileSync(onPath(program), args, { env, encoding: 'utf8', stdio: 'pipe' });
  const daemons = [];
  const start = (program, ...args) => daemons.push(spawn(onPath(program), args, { env, stdio: 'ignore' }));
  const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 200 });
  async function stop() {
    const running = daemons.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null);
    await Promise.all(running.map((daemon) => daemon.kill('SIGKILL') && once(daemon, 'exit')));
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    for (const name of ['state', ...NODES]) mkdirSync(at(name));
    writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
    writeFileSync(at('slurm.conf'), await configuration(folder));
    const files = { socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' };
    start(
      'munged',
      '--foreground',
      '--force',
      ...Object.entries(files).map(([option, name]) => `--${option}=${at(`munge.${name}`)}`),
    );
    await until(() => existsSync(at('munge.socket')));
    start('slurmctld', '-D');
    await until(() => existsSync(at('state/clustername')));
    for (const name of NODES) start('slurmd', '-D', '-N', name);
    await until(() => call('sinfo', '--noheader', '--partition=main', '--format=%D %t').trim() === '2 idle');
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, call, until, stop };
}
