import { findNewline, isDigit, isOtherSystem, keepRest, NEWLINE } from './lines';

const MINUS: u8 = 45;

/** Cuts each line of another constellation, from `start` to `end`, down to its satellite's name. Returns the new end. */
export function sieveObservations(start: usize, end: usize, system: u8): usize {
  let to = start;
  for (let stop = findNewline(start, end); stop < end; stop = findNewline(start, end)) {
    if (stop - start > 4 && isOtherSystem(load<u8>(start), system) && isDigit(load<u8>(start, 1)) && load<u8>(start, 3) <= MINUS) {
      store<u32>(to, load<u32>(start));
      to += 3;
    } else {
      memory.copy(to, start, stop - start);
      to += stop - start;
    }
    store<u8>(to++, NEWLINE);
    start = stop + 1;
  }
  return keepRest(to, start, end);
}
