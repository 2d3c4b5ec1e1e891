/** The options of `trfkit serve`, which holds their defaults. */
export interface Settings {
  host: string;
  port: number;
  apiKey?: string;
  threads: number;
  /** How many jobs may be in hand beyond one a thread. */
  queue: number;
  jobTimeoutS: number;
  jobMemoryMib: number;
  /** For a body that is read whole, packed and unpacked. */
  maxBodyBytes: number;
  /** For a table that is streamed, packed and unpacked. */
  maxStreamBytes: number;
  /** For the temporary files of all streams together. */
  maxSpoolBytes: number;
  clientTimeoutS: number;
  /** Requests a minute from one address; 0 is no limit. By default there is one only off loopback. */
  rateLimit?: number;
  /** How many proxies stand in front. */
  trustProxy: number;
  /** The origins whose pages may call the API. */
  cors?: string[];
  logLevel: string;
}

/** A size as a person would give it. */
export function sizeText(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes % 1024 ** each === 0) ?? 0;
  return `${bytes / 1024 ** power} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
}
