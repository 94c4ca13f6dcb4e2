import type { Rng } from '../../math';

export interface Atom {
  value: number;
  probability: number;
}

/** A law on the line: discrete, continuous or a mixture of the two. */
export interface ScalarLaw {
  /** Ends of the support, which may be infinite. */
  low: number;
  high: number;
  /** P(X ≤ x), for any real x. */
  cdf(x: number): number;
  /** Of the continuous part. A discrete law has none. */
  density?(x: number): number;
  /** In increasing order. An infinite list stops where the rest is negligible. */
  atoms?: readonly Atom[];
  /** Whether a draw of x is possible at all. */
  contains(x: number): boolean;
}

export interface VectorLaw {
  /** Whether this draw is possible at all. Leave room for rounding at the boundary. */
  contains(point: ArrayLike<number>): boolean;
  /**
   * Maps the law to the uniform law on a unit cube, one coordinate per degree of freedom: each
   * coordinate's CDF given the earlier ones. Without it, the reference's draws stand for the law.
   */
  toCube?(point: ArrayLike<number>): number[];
  /** One exact draw. The target of a kernel needs it, to start the chains. */
  draw?(rng: Rng): number[];
  /** Where `draw` was adapted to a log-density: a draw by another adaptation, for `verify` to compare. */
  redraw?(rng: Rng): number[];
}

export type Law = ScalarLaw | VectorLaw;

export function isScalarLaw(law: Law): law is ScalarLaw {
  return 'cdf' in law;
}

/** How far rounding may carry a draw past a boundary of size 1. Single precision passes too. */
export const ROUNDING = 1e-6;

/** Two steps of single precision, as a share of a number's size. */
export const SINGLE_PRECISION = 2 ** -22;

/** An error of probability this small is rounding, or an approximation good enough to count as exact. */
export const ALLOWED_ERROR = 1e-5;
