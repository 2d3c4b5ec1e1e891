import { InvalidArgumentError, Option, type Command } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { defaultThreads } from '@trfkit/core-ts/node/threads';
import { integerArgument } from '../options.js';

interface Flags {
  host: string;
  port: number;
  threads?: number;
  queue: number;
  jobTimeout: number;
  jobMemory: number;
  maxBody: number;
  maxStream: number;
  maxSpool: number;
  clientTimeout: number;
  rateLimit?: number;
  trustProxy: number;
  cors?: string[];
  logLevel: string;
  quiet?: boolean;
}

const MIB = 2 ** 20;
const DAY_S = 86_400;

function sizeArgument(least: string, most: string): (text: string) => number {
  const bytesOf = (text: string): number => {
    const [, digits, unit] = /^(\d+) ?(?:([KMGT])(?:i?B)?|B)?$/i.exec(text) ?? [];
    return Number(digits) * 1024 ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
  };
  return (text) => {
    if (bytesOf(text) >= bytesOf(least) && bytesOf(text) <= bytesOf(most)) return bytesOf(text);
    throw new InvalidArgumentError(`Give a size from ${least} to ${most}, in bytes or with K, M, G or T.`);
  };
}

function hostArgument(text: string): string {
  // Node would take an empty host for every address.
  if (text.trim() === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text;
}

function originsArgument(text: string): string[] {
  return text.split(',').map((item) => {
    const given = item.trim();
    if (given === '*') return given;
    if (/^https?:\/\/[^/*]+\/?$/i.test(given) && URL.canParse(given)) return new URL(given).origin;
    throw new InvalidArgumentError('Give origins without a path, such as https://maps.example.org, or *.');
  });
}

/** It has no flag, since other users of a machine can read a command line. */
function apiKey(): string | undefined {
  const key = process.env.TRFKIT_API_KEY;
  if (key === undefined || /^[!-~]+$/.test(key)) return key;
  throw new TrfkitError(
    'bad_option',
    'TRFKIT_API_KEY is empty, or has spaces or other characters that a header cannot carry. ' +
      'Make a key with `openssl rand -hex 32`, or unset it to run without one.',
  );
}

async function run(flags: Flags): Promise<void> {
  const { startServer } = await import('@trfkit/server');
  const server = await startServer({
    ...flags,
    apiKey: apiKey(),
    threads: flags.threads ?? defaultThreads(),
    jobTimeoutS: flags.jobTimeout,
    jobMemoryMib: Math.round(flags.jobMemory / MIB),
    maxBodyBytes: flags.maxBody,
    maxStreamBytes: flags.maxStream,
    maxSpoolBytes: flags.maxSpool,
    clientTimeoutS: flags.clientTimeout,
    logLevel: flags.quiet ? 'error' : flags.logLevel,
  });
  await new Promise<void>((resolve) => {
    // A second signal finds no handler, and ends the process at once.
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
    process.stdout.write(`Listening on ${server.url}\n`);
  });
  await server.stop();
}

export function register(program: Command): void {
  const command = program.command('serve').description('serve the same jobs over HTTP, with a page to try them on');
  const add = (option: Option): void =>
    void command.addOption(option.env(`TRFKIT_${option.name().toUpperCase().replaceAll('-', '_')}`));
  function setting<T>(flags: string, help: string, parse: (text: string) => T, preset?: string): void {
    const option = new Option(flags, help).argParser(parse);
    add(preset === undefined ? option : option.default(parse(preset), preset));
  }
  const [seconds, anySize] = [integerArgument(1, DAY_S), sizeArgument('1K', '1024T')];
  setting('--host <address>', 'where to listen; 0.0.0.0 is everywhere', hostArgument, '127.0.0.1');
  setting('--port <n>', 'the port; 0 takes a free one', integerArgument(0, 65_535), '2296');
  setting('--threads <n>', 'how many jobs run at once (default: one a core)', integerArgument(1, 256));
  setting('--queue <n>', 'how many more may wait before the answer is 503', integerArgument(0, 100_000), '256');
  setting('--job-timeout <seconds>', 'how long a job may wait and run', seconds, '300');
  setting('--job-memory <size>', 'the heap of each thread', sizeArgument('32M', '64G'), '2G');
  setting('--max-body <size>', 'the largest body that is read whole, unpacked', sizeArgument('1K', '500M'), '64M');
  setting('--max-stream <size>', 'the largest table that is streamed, unpacked', anySize, '16G');
  setting('--max-spool <size>', 'temporary files, for clients that send before they read', anySize, '4G');
  setting('--client-timeout <seconds>', 'how long a client may stall', seconds, '30');
  setting(
    '--rate-limit <n>',
    'requests a minute from one address; 0 is no limit (default: 0 on loopback, else 6000)',
    integerArgument(0, 1e9),
  );
  setting('--trust-proxy <n>', 'how many proxies in front add to X-Forwarded-For', integerArgument(0, 16), '0');
  setting('--cors <origins>', 'the sites whose pages may call the API, separated by commas, or *', originsArgument);
  add(
    new Option('--log-level <level>', 'the least that is logged, as JSON lines on stderr')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  );
  command
    .option('-q, --quiet', 'log errors only')
    .addHelpText(
      'after',
      '\nWith TRFKIT_API_KEY set, /v1 needs the header "Authorization: Bearer KEY".\n\nExamples:\n' +
        '  trfkit serve\n  trfkit serve --host 0.0.0.0 --port 8080 --max-body 256M',
    )
    .action(run);
}
