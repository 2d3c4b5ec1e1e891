import { useEffect, useState } from 'react';
import { useSession, type ScreenName } from '../ui/session.js';
import type { JobInput, JobName, JobResult } from './jobs.js';
import type { Outcome } from './lanes.js';

export interface Job<Result> {
  /** While the job is busy, that of the last request. */
  result?: Result;
  error?: string;
  isBusy: boolean;
  cancel(): void;
  /** Runs it again, for a file that has changed. */
  again(): void;
}

/** Runs a job on its thread whenever its input changes, once its screen is in view. Without an input there is nothing to do. */
export function useJob<Name extends JobName>(
  screen: ScreenName,
  name: Name,
  input: JobInput<Name> | undefined,
): Job<JobResult<Name>> {
  const { lanes, shown } = useSession();
  const lane = lanes.of(name);
  const [wasShown, setWasShown] = useState(false);
  if (shown === screen && !wasShown) setWasShown(true);
  const [round, setRound] = useState(0);
  const [done, setDone] = useState<{ request: string } & Outcome<JobResult<Name>>>();
  const request = input && wasShown ? JSON.stringify([input, round]) : undefined;
  useEffect(() => {
    if (request) void lane.run<JobResult<Name>>(input).then((outcome) => outcome && setDone({ request, ...outcome }));
    else setDone(undefined);
  }, [request]);
  const isBusy = request !== undefined && done?.request !== request;
  return {
    result: input && done?.result,
    error: input && !isBusy ? done?.error : undefined,
    isBusy,
    again: () => setRound((old) => old + 1),
    cancel() {
      void lane.cancel();
      if (request) setDone({ request, error: 'Cancelled. Ctrl-R starts again.' });
    },
  };
}
