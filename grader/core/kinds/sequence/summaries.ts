import type { Sequence, Summary } from '../../statistics/laws';
import { sum } from '../../statistics/sample';

// Each is continuous in the entries, so that no rounding error can change it much.

const middleOf = (list: Float64Array): number => list.length >> 1;

/** These are tested on every sequence. The joint ones see right entries that are wrongly tied. */
export function defaultSummaries({ anyOrder }: Sequence): Summary[] {
  return anyOrder ? [LENGTH, ...JOINT] : [LENGTH, ...ENTRIES, ...JOINT];
}

const LENGTH: Summary = { name: { phrase: 'summaries.length' }, of: (list) => list.length };

const ENTRIES: Summary[] = [
  { name: { phrase: 'summaries.first' }, of: (list) => list.at(0) },
  { name: { phrase: 'summaries.last' }, of: (list) => list.at(-1) },
  {
    name: { phrase: 'summaries.middle' },
    of: (list) => (list.length > 2 ? list[middleOf(list)] : undefined),
  },
];

const JOINT: Summary[] = [
  {
    name: { phrase: 'summaries.middleIncrement' },
    of: (list) => (list.length > 1 ? list[middleOf(list)] - list[middleOf(list) - 1] : undefined),
    isJoint: true,
  },
  { name: { phrase: 'summaries.sum' }, of: sum, isJoint: true },
  { name: { phrase: 'summaries.largest' }, of: (list) => extremeOf(list, 1), isJoint: true },
  { name: { phrase: 'summaries.smallest' }, of: (list) => extremeOf(list, -1), isJoint: true },
  { name: { phrase: 'summaries.squaredIncrements' }, of: squaredIncrements, isJoint: true },
  { name: { phrase: 'summaries.trend' }, of: trendOf, isJoint: true },
];

function extremeOf(list: Float64Array, sign: number): number | undefined {
  let extreme = -Infinity;
  for (let index = 0; index < list.length; index++) {
    if (sign * list[index] > extreme) extreme = sign * list[index];
  }
  return list.length > 0 ? sign * extreme : undefined;
}

function squaredIncrements(list: Float64Array): number {
  let total = 0;
  for (let index = 1; index < list.length; index++) total += (list[index] - list[index - 1]) ** 2;
  return total;
}

function trendOf(list: Float64Array): number {
  const middle = (list.length - 1) / 2;
  let total = 0;
  for (let index = 0; index < list.length; index++) total += (index - middle) * list[index];
  return total;
}
