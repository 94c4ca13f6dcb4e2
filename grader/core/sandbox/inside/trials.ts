import type { Shape } from '../task';
import { Counters, Doubles } from './job';
import { copyDraw } from './returned';

const { apply, ownKeys, set } = Reflect;
const { fill } = Doubles.prototype;

export type Exports = Record<string | symbol, unknown>;

type Proposal = (...given: unknown[]) => unknown;

// A candidate copied into single precision is still that candidate.
const SAME_CANDIDATE = 1e-6;

/** The calls to `propose`: those of the current draw, and where the batch's are recorded. */
export const trials = {
  /** The function that `countCalls` was given. */
  proposal: undefined as unknown,
  isRecording: false,
  shape: { vector: false, dimension: 1 },
  count: 0,
  depth: 0,
  draw: 0,
  last: new Doubles(0),
  firsts: new Doubles(0),
  /** How many draws have their first candidate kept. */
  kept: 0,
  counts: new Counters(0),
  strays: 0,
};

export function startTrials(
  shape: Shape,
  firsts: typeof trials.firsts,
  kept: number,
  counts: typeof trials.counts,
): void {
  trials.isRecording = true;
  trials.shape = shape;
  trials.count = trials.depth = trials.draw = 0;
  trials.last = new Doubles(shape.dimension);
  trials.firsts = firsts;
  trials.kept = kept;
  trials.counts = counts;
  // The candidate of a draw that never calls `propose`.
  apply(fill, firsts, [NaN]);
}

/** Wraps `propose`. A hoisted function is exported before we get to it, so exports are mended too. */
export function countCalls(propose: unknown, owner?: Exports): unknown {
  if (typeof propose !== 'function') return propose;
  trials.proposal = propose;
  const counted = counting(propose as Proposal);
  if (owner !== undefined) {
    const names = ownKeys(owner);
    for (let index = 0; index < names.length; index++) {
      if (owner[names[index]] === propose) set(owner, names[index], counted);
    }
  }
  return counted;
}

/** Wraps a function that may turn out to be `propose`, for the code that knows it by another name. */
export function watchCalls(maybe: Proposal): Proposal {
  const counted = counting(maybe);
  return function watched(this: unknown, ...given: unknown[]): unknown {
    return apply(watched === trials.proposal ? counted : maybe, this, given);
  };
}

function counting(propose: Proposal): Proposal {
  return function (this: unknown, ...given: unknown[]): unknown {
    trials.depth++;
    // V8 inlines a plain call and not `apply`, which makes a rejection loop a tenth faster.
    let candidate: unknown;
    if (this === undefined && given.length === 1) candidate = propose(given[0]);
    else if (this === undefined && given.length === 2) candidate = propose(given[0], given[1]);
    else candidate = apply(propose, this, given);
    // A proposal that calls itself is still one trial.
    if (--trials.depth === 0 && trials.isRecording) recordCandidate(candidate);
    return candidate;
  };
}

function recordCandidate(candidate: unknown): void {
  const { shape, draw } = trials;
  copyDraw('propose', candidate, shape, trials.last, 0);
  if (++trials.count === 1 && draw < trials.kept) keepFirst(draw, shape.dimension);
}

function keepFirst(draw: number, dimension: number): void {
  for (let index = 0; index < dimension; index++) {
    trials.firsts[draw * dimension + index] = trials.last[index];
  }
}

/** Closes a draw, whose value is now in `values`. */
export function recordTrials(values: Float64Array, draw: number): void {
  const { dimension } = trials.shape;
  let isStray = trials.count === 0;
  for (let index = 0; index < dimension; index++) {
    const value = values[draw * dimension + index];
    const gap = value - trials.last[index];
    if (gap * gap > SAME_CANDIDATE * SAME_CANDIDATE * value * value) isStray = true;
  }
  if (isStray) trials.strays++;
  trials.counts[draw] = trials.count;
  trials.count = trials.depth = 0;
  trials.draw = draw + 1;
}
