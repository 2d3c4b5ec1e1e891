import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { transformFile } from '@trfkit/core-ts/node/transform-file';
import { plainFile, readIfNamed } from './files.js';
import type { Progress } from './lanes.js';

export interface FileRequest {
  file: string;
  /** `velocities` is a path. */
  options: Omit<TransformDataOptions, 'velocities'> & { velocities?: string };
}

export async function transform(
  { file, output, options }: FileRequest & { output: string },
  onProgress: (progress: Progress) => void,
): Promise<TransformSummary> {
  plainFile(file);
  return transformFile(file, output, { ...options, velocities: await readIfNamed(options.velocities), onProgress });
}
