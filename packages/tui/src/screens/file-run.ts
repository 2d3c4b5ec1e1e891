// A run of `transform` on a whole file: the question before it, its progress, and how it ended.
import { useState } from 'react';
import type { TransformSummary } from '@trfkit/core-ts/jobs/transform/tally';
import { discardOutputOfThread } from '@trfkit/core-ts/node/output';
import { counted } from '@trfkit/core-ts/words';
import { bold, cutStart, dim, hanging, line, span, widthOf, type Line } from '../text/line.js';
import { bar } from '../text/table.js';
import { statsOf } from '../ui/choosers.js';
import { useSession } from '../ui/session.js';
import type { JobInput } from '../work/jobs.js';
import type { Progress } from '../work/lanes.js';

export type Run = { request: JobInput<'transform'> } & (
  | { stage: 'asking' | 'cancelled' }
  | ({ stage: 'running'; seconds: number } & Progress)
  | { stage: 'done'; seconds: number; summary: TransformSummary }
  | { stage: 'failed'; error: string }
);

export interface Runner {
  run?: Run;
  /** Asks first if the output exists, unless that has been answered. */
  start(request: Run['request'], mayReplace?: boolean): void;
  cancel(): void;
}

export function useRun(onEnd: () => void): Runner {
  const lane = useSession().lanes.of('transform');
  const [run, setRun] = useState<Run>();

  async function start(request: Run['request'], mayReplace = false): Promise<void> {
    const old = statsOf(request.output);
    const fail = (error: string): void => setRun({ request, stage: 'failed', error });
    if (old && !old.isFile())
      return fail(`${request.output} is a folder, a pipe or a device. Name a file under Output.`);
    if (old && !mayReplace) return setRun({ request, stage: 'asking' });
    const startMs = performance.now();
    const seconds = (): number => (performance.now() - startMs) / 1000;
    const show = (progress: Progress): void => setRun({ request, stage: 'running', seconds: seconds(), ...progress });
    show({ points: 0 });
    lane.cleanUp = () => discardOutputOfThread(request.output);
    const outcome = await lane.run<TransformSummary>(request, show);
    onEnd();
    if (outcome?.result) setRun({ request, stage: 'done', seconds: seconds(), summary: outcome.result });
    else if (outcome) fail(outcome.error);
    else if (statsOf(request.output)?.ino === old?.ino) setRun({ request, stage: 'cancelled' });
    else fail(`The run ended before it could be cancelled, and ${request.output} is written.`);
  }

  return {
    run,
    start: (request, mayReplace) => void start(request, mayReplace),
    cancel: () => (run?.stage === 'running' ? void lane.cancel() : setRun(undefined)),
  };
}

const rate = (points: number, seconds: number): string =>
  `${counted(Number((points / seconds).toPrecision(2)) >> 0, 'point')} a second`;

export function runLines(run: Run, width: number): Line[] {
  const { file, output } = run.request;
  const name = cutStart(output, width - 36);
  switch (run.stage) {
    case 'asking': {
      const what = statsOf(file)?.ino === statsOf(output)?.ino ? 'is the input itself' : 'exists';
      return hanging(span('? ', 'warning'), `${name} ${what}. Overwrite it? (y/n)`, width, 'warning');
    }
    case 'running': {
      const { points, fraction, seconds } = run;
      if (points === 0) return [line('Writing ', bold(name), '…')];
      const left = fraction ? `, ${Math.ceil(seconds / fraction - seconds)} s left` : '';
      const percent = fraction === undefined ? undefined : line(bar(fraction, width - 6));
      return [
        ...(percent
          ? [
              line(
                bold(`${Math.floor(100 * (fraction ?? 0))}%`.padEnd(5)),
                percent,
                dim('░'.repeat(width - 6 - widthOf(percent))),
              ),
            ]
          : []),
        line(`${counted(points, 'point')}, ${rate(points, seconds)}${left}`),
      ];
    }
    case 'done': {
      const { points, bad_rows } = run.summary;
      const facts = [
        ...(points + bad_rows > 0 ? [counted(points, 'point')] : []),
        ...(bad_rows > 0 ? [`${counted(bad_rows, 'bad row')} without coordinates`] : []),
        `${run.seconds.toFixed(1)} s`,
        ...(run.seconds >= 1 && points > 0 ? [rate(points, run.seconds)] : []),
      ];
      return hanging(span('Wrote ', bad_rows > 0 ? 'warning' : 'good'), `${name}: ${facts.join(', ')}`, width);
    }
    case 'cancelled':
      return [line(span('Cancelled. ', 'warning'), `Nothing was written to ${name}.`)];
    case 'failed':
      return [];
  }
}
