import { groupBy } from '../common/group-by';
import { type Check, LEVELS } from '../kinds/check';
import type { QuickTest } from '../kinds/kind';
import type { Task, TaskOutputs, Values } from '../sandbox/task';
import type { Points } from '../statistics/cells/points';
import { sum } from '../statistics/sample';

/** What a quick test makes of some numbers. */
export interface Judgement {
  /** The criteria and formulas that they lose, or `STOPS`. */
  lost: string[];
  /** How far they are from right, from 0 up. A gross fault counts about 1. */
  distance: number;
  /** Whether most of them are NaN or infinite, which hides what the code computed. */
  isVoid: boolean;
}

/** Stands for all that is lost by code that throws or never ends. */
export const STOPS = 'stops';
export const STOPPED: Judgement = { lost: [STOPS], distance: 3, isVoid: true };

/** The name of what a failed check loses: its criterion, or one formula. */
export function lossOf(check: Check): string {
  return check.criterion === 'formulas' ? `formula ${String(check.data.name)}` : check.criterion;
}

export function judge(test: QuickTest, output: TaskOutputs[Task['loop']]): Judgement {
  const failed = test
    .checksOf(output)
    .filter(({ violated, pValue = 1 }) => violated || !(pValue >= LEVELS.quick));
  const byLoss = groupBy(failed, lossOf);
  const surprise = sum([...byLoss.values()].map((checks) => Math.max(...checks.map(surpriseOf))));
  const own = test.distanceOf?.(output);
  return {
    lost: [...byLoss.keys()],
    // A test's own distance is finer. What is lost still counts, so that mending it shows.
    distance: own === undefined ? surprise : (own < 2 ? own : 2) + surprise / 4,
    isVoid: isVoid(output),
  };
}

// The normal score of the least p-value that a double holds.
const MOST_SCORE = 38;

function surpriseOf({ violated, pValue = 1 }: Check): number {
  if (violated) return 1.3;
  return pValue > 0 ? Math.sqrt(-2 * Math.log(pValue)) / MOST_SCORE : 1;
}

/** The mean relative error of a formula's numbers, where any error at all counts for something. */
export function distanceOfValues(seen: Values, expected: Values): number {
  const errors = expected.numbers.map((value, at) => {
    const error =
      Math.abs(seen.numbers[at] - value) / (Math.abs(seen.numbers[at]) + Math.abs(value));
    return seen.numbers[at] === value ? 0 : error <= 1 ? error ** 0.25 : 1;
  });
  return sum(errors) / Math.max(1, errors.length);
}

// Enough numbers to tell whether most are finite.
const LOOKED_AT = 60;

function isVoid(output: object): boolean {
  const numbers = Array.from(numbersIn(output).slice(0, LOOKED_AT));
  return 2 * numbers.filter(Number.isFinite).length < numbers.length;
}

/** The values in the output of any task. Of a chain, its states after one step. */
export function numbersIn(output: object): number[] | Float64Array {
  const first = (Array.isArray(output) ? output[0] : output) as Partial<Points & Values>;
  return first.values ?? first.numbers ?? [];
}
