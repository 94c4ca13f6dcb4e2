/** How a draw becomes one number. A scalar draw is its own coordinate 0. */
export type Axis =
  | { kind: 'coordinate'; index: number }
  | { kind: 'cube'; index: number }
  | { kind: 'linear'; weights: number[] }
  | { kind: 'radius'; centre: number[]; scales: number[] };

/** An axis cut into cells. Cell i is (edges[i − 1], edges[i]]; the two outer cells are unbounded. */
export interface View {
  axis: Axis;
  edges: number[];
}

/** Joint cells over several views, each coarsened: `classes[k][cell]` is a class of `views[k]`. */
export interface Grid {
  views: number[];
  classes: number[][];
}

/** All the cells that draws are counted into. */
export interface Frame {
  views: View[];
  grids: Grid[];
}

/** What counts should look like: the weight of each cell, by view and by grid. */
export interface Target extends Frame {
  viewWeights: number[][];
  gridWeights: number[][];
  /** If absent the weights are exact probabilities. If present they are counts of this many draws. */
  sampleSize?: number;
}

/** Draws counted into a frame. */
export interface Counts {
  size: number;
  views: Float64Array[];
  grids: Float64Array[];
}

/**
 * Tail probabilities that get an edge and a test of their own, about a factor of three apart
 * where a batch has draws to spare. The last is far enough out that a few draws there are an error.
 */
export const TAIL_LEVELS: readonly number[] = [1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 1e-5, 1e-7];

/** The CDF values at which to cut: `cells` equal parts, and both tails. */
export function cutLevels(cells: number): number[] {
  const even = Array.from({ length: cells - 1 }, (_, index) => (index + 1) / cells);
  const tails = TAIL_LEVELS.flatMap((level) => [level, 1 - level]);
  return [...even, ...tails].sort((left, right) => left - right);
}

/** Pairs of coordinates to test together: all of them, or only neighbours in many dimensions. */
export function coordinatePairs(dimension: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let first = 0; first < dimension; first++) {
    for (let second = first + 1; second < dimension; second++) {
      if (dimension <= 6 || second === first + 1) pairs.push([first, second]);
    }
  }
  return pairs;
}
