// A page may leave lines of an output out, with a line of … in their place.
const isGap = (line) => /^\s*(…|\.\.\.)$/.test(line);
const shapeOf = (line = '') => line.replace(/[-\d.\s]+/g, ' ');

/** Where, from `from` on, the output looks most like these lines. Lines that differ only in numbers count a little. */
function bestStart(run, output, from) {
  const likeness = (start) =>
    run.reduce((sum, line, at) => {
      const printed = output[start + at];
      return sum + (line === printed ? 1 : shapeOf(line) === shapeOf(printed) ? 0.5 : 0);
    }, 0);
  let best = from;
  for (let start = from + 1; start + run.length <= output.length; start++) {
    if (likeness(start) > likeness(best)) best = start;
  }
  return best;
}

/** The output, with gaps where `shown` has them. It equals `shown` if and only if the page is true. */
export function abridgeLike(shown, output) {
  const gaps = shown.filter(isGap);
  if (gaps.length === 0) return output;
  const runs = [[]];
  for (const line of shown) {
    if (isGap(line)) runs.push([]);
    else runs.at(-1).push(line);
  }
  let end = 0;
  return runs.flatMap((run, at) => {
    const isLast = at === gaps.length;
    const start = at === 0 ? 0 : isLast ? Math.max(end, output.length - run.length) : bestStart(run, output, end);
    end = start + run.length;
    return [...output.slice(start, end), ...gaps.slice(at, at + 1)];
  });
}
