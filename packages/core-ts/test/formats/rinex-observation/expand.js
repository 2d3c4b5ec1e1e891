// Compact RINEX 3 to plain RINEX, written for clarity and apart from the reader, for programs that need plain files.

function patched(old, changes) {
  const length = Math.max(old.length, changes.length);
  const pick = (_, at) => (changes[at] === '&' ? ' ' : (changes[at] ?? ' ') === ' ' ? (old[at] ?? ' ') : changes[at]);
  return Array.from({ length }, pick).join('');
}

function undifferenced(arc, field) {
  if (field.includes('&')) return { order: Number(field[0]), differences: [Number(field.slice(2))] };
  const differences = [...arc.differences.slice(0, arc.order), Number(field)];
  for (let k = differences.length - 2; k >= 0; k--) differences[k] += differences[k + 1];
  return { order: arc.order, differences };
}

/** Knows neither events nor receiver clock offsets. */
export function expandCompactRinex(text) {
  const lines = text.trimEnd().split('\n');
  let at = lines.findIndex((line) => line.includes('END OF HEADER')) + 1;
  const out = lines.slice(2, at);
  const typeLines = out.filter((line) => /^[A-Z].*OBS TYPES/.test(line));
  const typeCounts = Object.fromEntries(typeLines.map((line) => [line[0], Number(line.slice(1, 6))]));
  let epoch = '';
  let before = {};
  while (at < lines.length) {
    epoch = lines[at].startsWith('>') ? lines[at] : patched(epoch, lines[at]);
    at += 2;
    out.push(epoch.slice(0, 35));
    const now = {};
    for (const id of epoch.slice(41).trimEnd().match(/.../g)) {
      const count = typeCounts[id[0]];
      const fields = lines[at++].split(' ');
      const flags = patched(before[id]?.flags ?? '', fields.slice(count).join(' ')).padEnd(2 * count);
      const arcs = Array.from({ length: count }, (_, k) => fields[k] && undifferenced(before[id]?.arcs[k], fields[k]));
      const cell = (arc, k) => (arc ? (arc.differences[0] / 1000).toFixed(3) + flags.slice(2 * k, 2 * k + 2) : '');
      out.push((id + arcs.map((arc, k) => cell(arc, k).padStart(16)).join('')).trimEnd());
      now[id] = { flags, arcs };
    }
    before = now;
  }
  return `${out.join('\n')}\n`;
}
