import type { Points } from '../../statistics/cells/points';
import { coordinatePairs } from '../../statistics/cells/target';
import type { Kernel, Summary } from '../../statistics/laws';
import { isScalarLaw, type Law } from '../../statistics/laws/law';
import { sum } from '../../statistics/sample';
import { type Columns, emptyColumns } from '../summaries/columns';
import { jumpOf } from './chains';

export type StateSummary = Summary<[state: number[]]>;
export type StepSummary = Summary<[from: number[], to: number[]]>;

// A long state, such as a lattice, is tested on this many coordinates and pairs, evenly spaced.
const MOST_COORDINATES = 6;

function spaced<T>(items: T[]): T[] {
  const count = Math.min(items.length, MOST_COORDINATES);
  const step = (items.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => items[Math.round(index * step)]);
}

const coordinatesOf = (dimension: number): number[] => spaced([...Array(dimension).keys()]);

/** What is compared with the target: each coordinate, then how they go together. */
export function stateSummaries(law: Law, dimension: number, kernel: Kernel = {}): StateSummary[] {
  const own = kernel.summaries ?? [];
  if (isScalarLaw(law))
    return [{ name: { phrase: 'summaries.state' }, of: (state) => state[0], law }, ...own];
  const margins = coordinatesOf(dimension).map((index): StateSummary => {
    return {
      name: { phrase: 'summaries.coordinate', data: { first: index + 1 } },
      of: (state) => state[index],
    };
  });
  const pairs = spaced(coordinatePairs(dimension)).flatMap(([i, j]): StateSummary[] => {
    const pair = { first: i + 1, second: j + 1 };
    return [
      { name: { phrase: 'summaries.pairSum', data: pair }, of: (state) => state[i] + state[j] },
      {
        name: { phrase: 'summaries.pairDifference', data: pair },
        of: (state) => state[i] - state[j],
      },
    ];
  });
  const whole: StateSummary[] = [
    { name: { phrase: 'summaries.coordinateSum' }, of: sum },
    { name: { phrase: 'summaries.norm' }, of: (state) => Math.sqrt(dot(state, state)) },
  ];
  const joint = [...pairs, ...whole].map((summary) => ({ ...summary, isJoint: true }));
  return [...margins, ...own, ...joint];
}

function dot(left: number[], right: number[]): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index] * right[index];
  return total;
}

/** 1 if the step changes the state, and 0 if it stays. Its mean is the acceptance rate. */
const MOVES: StepSummary = {
  name: { phrase: 'summaries.moves' },
  of: (from, to) => Math.sign(changesOf(from, to)),
};

function changesOf(from: number[], to: number[]): number {
  let count = 0;
  for (let index = 0; index < from.length; index++) if (jumpOf(from[index], to[index])) count++;
  return count;
}

function distanceOf(from: number[], to: number[]): number | undefined {
  let squares = 0;
  for (let index = 0; index < from.length; index++) squares += jumpOf(from[index], to[index]) ** 2;
  return squares > 0 ? Math.sqrt(squares) : undefined;
}

const DISTANCE: StepSummary = { name: { phrase: 'summaries.distance' }, of: distanceOf };

/** An open problem compares no step with the reference's. These serve to recognise known mistakes. */
export const OPEN_STEP_SUMMARIES = [MOVES, DISTANCE];

/**
 * What is compared with the reference's step. The first is always `MOVES`. `zones` cut the first
 * coordinate of the start, so that a fault on one part of the target is not diluted by the rest.
 */
export function stepSummaries(
  dimension: number,
  zones: number[],
  kernel: Kernel = {},
): StepSummary[] {
  if (kernel.transitions) return [MOVES, ...kernel.transitions];
  const isVector = dimension > 1;
  const coordinates = coordinatesOf(dimension);
  const jumps = coordinates.map((index): StepSummary => ({
    name: { phrase: 'summaries.jump', data: { first: isVector && index + 1 } },
    of: (from, to) => jumpOf(from[index], to[index]),
  }));
  const byZone = [...zones, Infinity].map((high, zone): StepSummary => {
    const low = zones[zone - 1] ?? -Infinity;
    return {
      name: {
        phrase: 'summaries.jumpFrom',
        data: { isVector, zone: zone + 1, zones: zones.length + 1 },
      },
      of: (from, to) => (from[0] > low && from[0] <= high ? jumpOf(from[0], to[0]) : undefined),
    };
  });
  const ties = spaced(coordinatePairs(dimension)).map(([i, j]): StepSummary => ({
    name: { phrase: 'summaries.crossProduct', data: { first: i + 1, second: j + 1 } },
    of: (from, to) => from[i] * to[j] - from[j] * to[i],
  }));
  return [
    MOVES,
    ...(isVector ? [{ name: { phrase: 'summaries.changes' }, of: changesOf }] : []),
    DISTANCE,
    ...jumps,
    ...byZone,
    ...ties,
  ];
}

/** Reads each chain, given its states at one time or at two. */
export function columnsOf(
  summaries: (StateSummary | StepSummary)[],
  first: Points,
  second: Points = first,
): Columns {
  const { count, dimension } = first;
  const columns = emptyColumns(summaries, count);
  const from = new Array<number>(dimension).fill(0.5);
  const to = new Array<number>(dimension).fill(0.5);
  for (let row = 0; row < count; row++) {
    for (let index = 0; index < dimension; index++) {
      from[index] = first.values[row * dimension + index];
      to[index] = second.values[row * dimension + index];
    }
    for (let index = 0; index < summaries.length; index++) {
      columns[index][row] = summaries[index].of(from, to) ?? NaN;
    }
  }
  return columns;
}
