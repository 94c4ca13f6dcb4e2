import type { Goal } from '../../common/exercise';
import { normalCdf } from '../../math';
import { CaseRunner } from '../../sandbox/case-runner';
import type { ChainStates } from '../../sandbox/task';
import { binomialAtMost } from '../../statistics/binomial-tails';
import { mostSurprising } from '../../statistics/bounds';
import type { Points } from '../../statistics/cells/points';
import type { Kernel } from '../../statistics/laws/summary';
import { countUpTo, type Moments, quantileOf, sum } from '../../statistics/sample';
import type { Check } from '../check';
import { CALLS_BETWEEN, goalCheck, type MemoryTrial } from '../shared/goal';
import { chainTask, drawStarts, type Starts, STEPS, targetLaw } from './chains';
import type { KernelObservation } from './examine-steps';
import { acceptanceOf, distancesOf } from './key';
import { columnsOf, type StateSummary } from './summaries';

/** What an open kernel is held to on one case. */
export interface KernelGoal extends Pick<Goal, 'moving'> {
  jump: number;
  /** Under the target, in the order of `watchedSummaries`, each with its relative standard error. */
  variances: { value: number; error: number }[];
}

/** What must move: every coordinate, and the author's own summaries of a state. */
export function watchedSummaries(
  dimension: number,
  { summaries = [] }: Kernel = {},
): StateSummary[] {
  const coordinates = Array.from({ length: dimension }, (_, index): StateSummary => ({
    name: { phrase: 'goals.coordinate', data: { place: index + 1 } },
    of: (state) => state[index],
  }));
  return [...coordinates, ...summaries];
}

/** `batches` hold each summary's moments on batches of exact draws. */
export function kernelGoalOf({ jump, moving }: Goal, batches: Moments[][]): KernelGoal {
  const variances = batches[0].map((_, index) => {
    const mean = (of: (one: Moments) => number): number =>
      sum(batches.map((all) => of(all[index]))) / batches.length;
    return {
      value: mean(({ sd }) => sd * sd) || 0,
      error: (2 * mean(({ logSdError }) => logSdError)) / Math.sqrt(batches.length) || 0,
    };
  });
  return { jump: jump!, moving, variances };
}

// A chain may seldom move, and then far. So the variance of its squared jumps is taken to be at
// least that of jumps of two standard deviations that just meet the goal.
const LARGE_SQUARED_JUMP = 4;
// A step that always moves is seen to stay when it moves by less than rounding.
const UNSEEN_MOVES = 1e-3;

/** Measures first steps against the goal. */
export class JumpTally {
  /** By summary: the sums of the squared jumps in units of its variance, and of their squares. */
  private readonly totals: { jumps: number; squares: number }[];
  private size = 0;
  private moved = 0;
  private calls = 0;

  constructor(
    private readonly goal: KernelGoal,
    private readonly summaries: StateSummary[],
  ) {
    this.totals = summaries.map(() => ({ jumps: 0, squares: 0 }));
  }

  add(starts: Points, next: ChainStates): void {
    const [from, to] = [starts, next].map((states) => columnsOf(this.summaries, states));
    this.totals.forEach((total, index) => {
      const variance = this.goal.variances[index].value;
      for (let row = 0; row < starts.count; row++) {
        const jump = (to[index][row] - from[index][row]) ** 2 / variance || 0;
        total.jumps += jump;
        total.squares += jump * jump;
      }
    });
    this.size += starts.count;
    this.moved += Math.round(acceptanceOf(starts, next, [])[0] * starts.count);
    this.calls += next.callsPerStep * starts.count;
  }

  /** A step counts for at least one call, so that doing nothing is not free. */
  private get cost(): number {
    return Math.max(1, this.calls / this.size);
  }

  /** By summary: the mean squared jump for each call, in units of the variance. NaN for a constant. */
  jumps(): number[] {
    return this.totals.map(({ jumps }, index) =>
      this.goal.variances[index].value > 0 ? jumps / this.size / this.cost : NaN,
    );
  }

  check(): Check {
    const { size, goal } = this;
    const jumps = this.jumps();
    const jump = Math.min(...jumps.filter(Number.isFinite));
    const slowest = jumps.indexOf(jump);
    const moving = this.moved / size;
    const leastMoving = (goal.moving ?? 0) * (1 - UNSEEN_MOVES);
    const tests = [
      ...jumps.flatMap((seen, index) =>
        seen >= 0 ? [{ pValue: this.jumpsLess(index, goal.jump) }] : [],
      ),
      { pValue: binomialAtMost(this.moved, size, leastMoving) },
    ];
    const missed = moving < leastMoving ? 'moving' : jump < goal.jump ? 'jump' : undefined;
    const data = {
      missed,
      jump,
      moving,
      goal: { jump: goal.jump, moving: goal.moving },
      calls: this.calls / size,
      slowest: jumps.length > 1 && this.summaries[slowest]?.name,
    };
    const { pValue } = mostSurprising(tests)!;
    const statistic = jump / goal.jump;
    return {
      ...goalCheck({ statistic, pValue, data }, missed !== undefined, 'goals.jump'),
      sampleSize: size,
    };
  }

  private jumpsLess(index: number, least: number): number {
    const { size, cost } = this;
    const { jumps, squares } = this.totals[index];
    const needed = least * cost;
    const mean = jumps / size;
    const variance = Math.max(squares / size - mean * mean, LARGE_SQUARED_JUMP * needed);
    // The calls of a chain are taken to vary by no more than their mean, and to do so with its jumps.
    const error = (Math.sqrt(variance) + needed) / Math.sqrt(size);
    return normalCdf(
      (mean - needed) / Math.hypot(error, needed * this.goal.variances[index].error),
    );
  }
}

// The share of short steps is counted on 1,000 chains or more, so this is over 9 standard errors.
const SHARE_ROOM = 0.15;

/** The length of a step, and the share of an answer's steps that are no longer. */
export interface MedianStep {
  length: number;
  share: number;
}

function stepLengths(starts: Points, next: Points): Float64Array {
  const squares = new Float64Array(starts.count);
  for (let index = 0; index < starts.dimension; index++) {
    distancesOf(starts, next, index).forEach(
      (distance, row) => (squares[row] += distance * distance),
    );
  }
  return squares.map(Math.sqrt);
}

export function medianStepOf(starts: Points, next: Points): MedianStep {
  const sorted = stepLengths(starts, next).sort();
  const length = quantileOf(sorted, 0.5);
  return { length, share: countUpTo(sorted, length) / sorted.length };
}

/** Every start is an exact draw, so an answer that kept them could hand them back as its own steps. */
export function kernelMemoryTrial({
  chains: { laws, medianStep },
}: KernelObservation): MemoryTrial {
  const startsOf = (runner: CaseRunner, name: string, count: number): Starts =>
    drawStarts(runner, targetLaw(runner, laws), name, count);
  return {
    async replay(runner) {
      const starts = startsOf(runner, 'replay', CALLS_BETWEEN + 1);
      starts.values.copyWithin(CALLS_BETWEEN * starts.dimension, 0, starts.dimension);
      const task = { ...chainTask(runner, 'replay', starts, [STEPS]), replayAt: CALLS_BETWEEN };
      return (await runner.run(task))[0];
    },
    async isPoor(runner, name) {
      const start = startsOf(runner, name, 1);
      const [next] = await runner.run(chainTask(runner, name, start, [1]));
      return stepLengths(start, next)[0] <= medianStep!.length;
    },
    chance: medianStep!.share + SHARE_ROOM,
  };
}
