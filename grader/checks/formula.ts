import type { Formula } from '../course/exercise';
import type { Values } from '../sandbox/task';
import type { Measure } from './finding';

// Any rearrangement of a formula agrees to this, and no other formula does by accident.
export const DEFAULT_TOLERANCE = 1e-6;

/** The index of the first number that differs, relative to the largest expected one, or −1. */
export function firstDifference(seen: number[], expected: number[], formula: Formula): number {
  const scale = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const slack = (formula.tolerance ?? DEFAULT_TOLERANCE) * scale;
  return expected.findIndex((value, index) => !(Math.abs(seen[index] - value) <= slack));
}

/** Compares what an exact function returned with what the reference's did. */
export function measureFormula(formula: Formula, seen: Values, expected: Values): Measure {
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
