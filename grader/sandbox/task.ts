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
}

/** One call to an export, with the named parameters as arguments, or else the whole object. */
export interface CallTask {
  loop: 'call';
  params: Params;
  name: string;
  arguments?: string[];
  /** If given, `rng` is passed first. */
  stream?: Stream;
}

/** One request to the sandbox. `loop` names the trusted code in inside/ that calls the answer. */
export type Task = DrawTask | EstimateTask | CallTask;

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

/** What an exact function returned, flattened. `shape` is [] for a number, [3, 3] for a matrix. */
export interface Values {
  shape: number[];
  numbers: number[];
}

export interface TaskOutputs {
  draws: DrawBatch;
  estimates: EstimateBatch;
  call: Values;
}
