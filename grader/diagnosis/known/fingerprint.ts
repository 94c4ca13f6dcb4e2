import { firstDifference } from '../../checks/formula';
import type { Formula } from '../../course/exercise';
import type { Values } from '../../sandbox/task';
import { isTame } from '../points';

/** Some of what an exact function returned. Null stands for NaN or an infinity. */
export interface Fingerprint {
  shape: number[];
  numbers: (number | null)[];
}

// A matrix of this size is kept whole. Of a longer list, the start and evenly spaced entries.
const MOST_NUMBERS = 48;

export function fingerprintOf({ shape, numbers }: Values): Fingerprint {
  const half = MOST_NUMBERS / 2;
  const step = numbers.length <= MOST_NUMBERS ? 1 : Math.ceil(numbers.length / half);
  const kept = numbers.filter((_, index) => index < half || index % step === 0);
  return { shape, numbers: kept.map((value) => (isTame(value) ? value : null)) };
}

export function fitsFingerprint(values: Values, known: Fingerprint, formula: Formula): boolean {
  const seen = fingerprintOf(values);
  const outline = ({ shape, numbers }: Fingerprint): string =>
    JSON.stringify([shape, numbers.map((value) => value === null)]);
  const [ours, theirs] = [seen, known].map(({ numbers }) => numbers.map((value) => value ?? 0));
  return outline(seen) === outline(known) && firstDifference(ours, theirs, formula) < 0;
}
