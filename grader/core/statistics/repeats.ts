import type { Points } from './cells/points';

// 64 kB of values, which stay in the processor's cache. A power of two.
const SLOTS = 8192;
const SLOT_BITS = Math.log2(SLOTS);
// Knuth's multiplier, 2³² over the golden ratio: it spreads any bits over the highest ones.
const MULTIPLIER = 0x9e3779b1;

const latest = new Float64Array(SLOTS);
const repeated = new Float64Array(SLOTS);
const hits = new Int32Array(SLOTS);

/**
 * Values that came again in one coordinate, the most frequent first, found in one pass without
 * sorting. Each draw overwrites a slot of a hash table, so a repeat is seen if it comes soon enough.
 */
export function repeatedValues({ values, dimension }: Points, coordinate: number): number[] {
  latest.fill(NaN);
  hits.fill(0);
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  if (scan(values, words, coordinate, dimension) === 0) return [];
  const slots: number[] = [];
  for (let slot = 0; slot < SLOTS; slot++) if (hits[slot] > 0) slots.push(slot);
  return slots.sort((left, right) => hits[right] - hits[left]).map((slot) => repeated[slot]);
}

function scan(values: Float64Array, words: Int32Array, start: number, stride: number): number {
  let found = 0;
  for (let at = start; at < values.length; at += stride) {
    const value = values[at];
    const slot = Math.imul(words[2 * at] ^ words[2 * at + 1], MULTIPLIER) >>> (32 - SLOT_BITS);
    if (latest[slot] === value) {
      hits[slot]++;
      repeated[slot] = value;
      found++;
    }
    latest[slot] = value;
  }
  return found;
}

export function countEqual(
  { values, dimension }: Points,
  coordinate: number,
  value: number,
): number {
  let count = 0;
  for (let at = coordinate; at < values.length; at += dimension) if (values[at] === value) count++;
  return count;
}

// Where this many repeats are expected, none is seen once in 10¹³ samples.
const SURE_REPEATS = 30;

/**
 * The most that one value's probability can be, if `repeatedValues` found nothing in `size` draws.
 * A value of probability m comes again before its slot is overwritten with chance m / (m + 1/SLOTS).
 */
export function heaviestUnseen(size: number): number {
  const rate = SURE_REPEATS / size;
  return (rate + Math.sqrt(rate * rate + (4 * rate) / SLOTS)) / 2;
}
