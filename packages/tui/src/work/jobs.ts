/** What the threads can do. Each loads only its own job. */
export const JOBS = {
  preview: async () => (await import('./preview.js')).preview,
  transform: async () => (await import('./transform.js')).transform,
  fit: async () => (await import('./fit.js')).fit,
  series: async () => (await import('./series.js')).fitSeries,
  antennas: async () => (await import('./satellites.js')).antennas,
  orbits: async () => (await import('./satellites.js')).orbits,
};

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
