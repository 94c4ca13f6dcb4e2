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
