import { expect, test } from 'vitest';
import { inHttpTerms } from '../src/problem.ts';

test.each([
  ['Add --epoch 2025-06-01, or a column.', 'Add `epoch=2025-06-01`, or a column.'],
  ['Swap --from and --to.', 'Swap `from` and `to`.'],
  ['As in --columns station,_,lat,lon,h.', 'As in `columns=station,_,lat,lon,h`.'],
  ['Use --weights equal.', 'Use `weights=equal`.'],
  ['--psd goes with SINEX. Add --antex igs20.atx.', 'The `psd` part goes with SINEX. Add the `antex` part.'],
  ['`trfkit frames WGS84` gives dates.', 'GET /v1/frames?name=WGS84 gives dates.'],
  ['Station "--from A" in a--b.csv; `trfkit fit --json`.', 'Station "--from A" in a--b.csv; `trfkit fit --json`.'],
])('%s', (message, expected) => expect(inHttpTerms(message)).toBe(expected));
