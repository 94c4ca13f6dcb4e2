import type { Params } from '../common/exercise';
import type { Points } from '../statistics/cells/points';

/** The 128-bit state from which a run's uniforms follow. */
export type Stream = [number, number, number, number];

/** What one draw looks like. A number has dimension 1 and is not a vector. */
export interface Shape {
  vector: boolean;
  dimension: number;
}

export interface DrawTask extends Shape {
  loop: 'draws';
  params: Params;
  stream: Stream;
  count: number;
  /**
   * Replaces each draw's first uniform: by the given numbers, or by two jittered points in each
   * of count/2 strata, in order.
   */
  firstUniforms?: 'stratified' | number[];
  /** Parameters on each of which one draw is made first, and thrown away. */
  earlier?: Params[];
  /** Whether such a draw, on the first of those parameters, also comes before every draw. */
  alternates?: boolean;
  /** Stops a draw after this many uniforms or loop turns, well before the usual limits. */
  stepLimit?: number;
  /** For rejection: counts calls to `propose`, and keeps the first candidate of this many draws. */
  candidates?: number;
}

export interface EstimateTask {
  loop: 'estimates';
  params: Params;
  stream: Stream;
  count: number;
  n: number;
  /** Whether an estimate is `{ value }` alone. Both ends of its interval are then that value. */
  isBare?: boolean;
  /** The stream starts again before the call of this index. */
  replayAt?: number;
  /** Parameters on each of which one estimate is made first, and thrown away. */
  earlier?: Params[];
}

/** Calls to `sample`, for lists of any length. It may give fewer than `count`, if they are long. */
export interface ListTask {
  loop: 'lists';
  params: Params;
  stream: Stream;
  count: number;
  maxLength: number;
  /** Parameters on each of which one list is drawn first, and thrown away. */
  earlier?: Params[];
}

/** Runs a Markov chain from each start, by calls to the export `name`. */
export interface ChainTask extends Shape {
  loop: 'chains';
  params: Params;
  stream: Stream;
  name: string;
  /** The starting states, one after another. */
  starts: number[];
  /** The numbers of steps after which the states are kept, in increasing order. */
  times: number[];
  /** Parameters on each of which one step is made first, from the state in the same place of `earlierStates`. */
  earlier?: Params[];
  earlierStates?: (number | number[])[];
  /** The stream starts again before the chain of this index. */
  replayAt?: number;
}

/** Calls to `optimise`. It gives fewer than `count` if one goes far beyond the budget. */
export interface SearchTask extends Shape {
  loop: 'searches';
  params: Params;
  stream: Stream;
  count: number;
  budget: number;
  /** The first call to `cost` that gives at most this is noted. */
  enough: number;
  /** The stream starts again before the call of this index. */
  replayAt?: number;
}

/** One call to an export, with the named parameters as arguments, or else the whole object. */
export interface CallTask {
  loop: 'call';
  params: Params;
  name: string;
  arguments?: string[];
  /** If given, it is passed last. */
  last?: number;
  /** If given, `rng` is passed first. */
  stream?: Stream;
}

/** One request to the sandbox. `loop` names the trusted code in inside/ that calls the answer. */
export type Task = DrawTask | EstimateTask | ListTask | ChainTask | SearchTask | CallTask;

export interface DrawBatch extends Points {
  /** Calls to `rng`: over the batch, and in its least and most costly draw. */
  uniforms: { total: number; least: number; most: number };
  rejection?: {
    /** Calls to `propose`, for each draw. */
    trials: Uint32Array;
    /** The first candidate of the first draws. It was accepted where `trials` is 1. */
    candidates: Points;
    /** Draws that returned something other than their last candidate. */
    strays: number;
  };
}

/** Each point is one replicate: value, low, high. */
export interface EstimateBatch extends Points {
  n: number;
  /** Over the batch: uniforms, loop turns, and calls to each parameter by its name. */
  work: { uniforms: number; turns: number; calls: Record<string, number> };
}

/** The states of some chains at one time. */
export interface ChainStates extends Points {
  /** Calls to the given functions in one step, on average over the whole run. */
  callsPerStep: number;
}

/** Each point is what one run of an optimiser returned. */
export interface SearchBatch extends Points {
  /** For each run: its calls to `cost`, and the first that gave `enough`, or 0 if none did. */
  calls: Float64Array;
  firstHits: Float64Array;
}

/** Lists one after another in `values`. */
export interface ListBatch {
  count: number;
  lengths: Float64Array;
  values: Float64Array;
  uniforms: DrawBatch['uniforms'];
}

/** What an exact function returned, flattened. `shape` is [] for a number, [3, 3] for a matrix. */
export interface Values {
  shape: number[];
  numbers: number[];
}

export interface TaskOutputs {
  draws: DrawBatch;
  estimates: EstimateBatch;
  lists: ListBatch;
  /** The states of all the chains, at each of the times. */
  chains: ChainStates[];
  searches: SearchBatch;
  call: Values;
}
