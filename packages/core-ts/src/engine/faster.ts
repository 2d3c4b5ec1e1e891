// Picks between two runners that give the same bits, by timing them on the work itself.
import type { PointRunner } from './points.js';

/** About 0.1 ms of work: long enough to time, and short enough that a trial of the slower runner costs little. */
export const TRIAL_POINTS = 16_384;
/** Trials never stop, since the answer changes as the compiler warms up and with where the arrays live. */
const MOST_PIECES_BETWEEN_TRIALS = 64;

/**
 * Runs `leader`, gives `rival` a piece now and then, and swaps them when the rival beats the piece before its own.
 * Each lost trial doubles the wait for the next, so a swap caused by noise is undone at once.
 */
export function fasterOf(leader: PointRunner, rival: PointRunner, nowMs = () => performance.now()): PointRunner {
  let [leaderMs, piecesRun, piecesDue] = [Infinity, 0, 1];
  return (points, out, epochs, start, end) => {
    for (; start + TRIAL_POINTS <= end; start += TRIAL_POINTS) {
      const isTrial = piecesRun++ === piecesDue;
      const beforeMs = nowMs();
      const reached = (isTrial ? rival : leader)(points, out, epochs, start, start + TRIAL_POINTS);
      const tookMs = nowMs() - beforeMs;
      if (isTrial) {
        const wins = tookMs < leaderMs;
        if (wins) [leader, rival] = [rival, leader];
        [piecesRun, piecesDue] = [0, wins ? 1 : Math.min(2 * piecesDue, MOST_PIECES_BETWEEN_TRIALS)];
      } else leaderMs = tookMs;
      if (reached < start + TRIAL_POINTS) return reached;
    }
    return leader(points, out, epochs, start, end);
  };
}
