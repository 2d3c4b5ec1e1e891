const keyOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Lower is better: the same text, then its start, a part of it, and its letters in order with the fewest gaps. */
function cost(query: string, name: string): number {
  if (name.includes(query)) return name === query ? 0 : name.startsWith(query) ? 1 : 2;
  let [at, gaps] = [-1, 0];
  for (const letter of query) {
    const next = name.indexOf(letter, at + 1);
    if (next < 0) return Infinity;
    gaps += Number(next > at + 1);
    at = next;
  }
  return 3 + gaps;
}

/** The items that match, best first. `namesOf` gives what is searched loosely, and `textOf` what must hold the query whole. */
export function search<T>(
  items: readonly T[],
  query: string,
  namesOf: (item: T) => string[],
  textOf?: (item: T) => string,
): T[] {
  const key = keyOf(query);
  if (key === '') return [...items];
  const costOf = (item: T): number =>
    Math.min(
      ...namesOf(item).map((name) => cost(key, keyOf(name))),
      keyOf(textOf?.(item) ?? '').includes(key) ? 2.5 : Infinity,
    );
  return items
    .map((item) => ({ item, cost: costOf(item) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);
}
