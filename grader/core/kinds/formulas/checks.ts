import type { Formula } from '../../common/exercise';
import type { Values } from '../../sandbox/task';
import { isModerate } from '../../statistics/cells/points';
import type { Check } from '../check';
import type { Observation } from '../observation';

// Any rearrangement of a formula agrees to this, and no other formula does by accident.
export const DEFAULT_TOLERANCE = 1e-6;

/** The index of the first number that differs, relative to the largest expected one, or −1. */
export function firstDifference(seen: number[], expected: number[], formula: Formula): number {
  const scale = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const slack = (formula.tolerance ?? DEFAULT_TOLERANCE) * scale;
  return expected.findIndex((value, index) => !(Math.abs(seen[index] - value) <= slack));
}

/** Compares what an exact function returned with what the reference's did. */
export function measureFormula(formula: Formula, seen: Values, expected: Values): Check {
  const { name } = formula;
  const common = { id: 'formula', criterion: 'formulas' } as const;
  if (seen.shape.join() !== expected.shape.join()) {
    const [shape, expectedShape] = [seen, expected].map((values) => values.shape.join(' × '));
    return { ...common, violated: true, data: { name, wrongShape: true, shape, expectedShape } };
  }
  const index = firstDifference(seen.numbers, expected.numbers, formula);
  if (index < 0) return { ...common, violated: false, data: { name } };
  const width = expected.shape.at(-1) ?? 1;
  const indices = [Math.floor(index / width), index % width].slice(2 - expected.shape.length);
  const position = indices.map((at) => `[${at}]`).join('');
  const data = {
    name,
    index,
    position,
    seen: seen.numbers[index],
    expected: expected.numbers[index],
  };
  return { ...common, violated: true, data };
}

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
  return { shape, numbers: kept.map((value) => (isModerate(value) ? value : null)) };
}

function fitsFingerprint(values: Values, known: Fingerprint, formula: Formula): boolean {
  const seen = fingerprintOf(values);
  const outline = ({ shape, numbers }: Fingerprint): string =>
    JSON.stringify([shape, numbers.map((value) => value === null)]);
  const [ours, theirs] = [seen, known].map(({ numbers }) => numbers.map((value) => value ?? 0));
  return outline(seen) === outline(known) && firstDifference(ours, theirs, formula) < 0;
}

/** Whether each exact function that the answer got through returns what a known mistake's does. */
export function matchesFingerprints(
  seen: Observation,
  known: Record<string, Fingerprint>,
  formulas: Formula[],
): boolean {
  return formulas.every((formula) => {
    const { name } = formula;
    if (!Object.hasOwn(seen.formulas, name)) return true;
    return Object.hasOwn(known, name) && fitsFingerprint(seen.formulas[name], known[name], formula);
  });
}
