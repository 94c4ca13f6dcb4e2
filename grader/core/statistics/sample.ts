export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export interface Moments {
  size: number;
  mean: number;
  sd: number;
  /** Standard error of ln(sd). */
  logSdError: number;
}

export function summarise(values: ArrayLike<number>): Moments {
  const size = values.length;
  const mean = sum(values) / size;
  let squares = 0;
  let fourths = 0;
  for (let index = 0; index < size; index++) {
    const square = (values[index] - mean) ** 2;
    squares += square;
    fourths += square * square;
  }
  // A sample understates heavy tails, so never assume lighter ones than the normal law's.
  const kurtosis = Math.max(3, (size * fourths) / (squares * squares) || 3);
  const logSdError = Math.sqrt((kurtosis - 1) / (4 * size));
  return { size, mean, sd: Math.sqrt(squares / (size - 1)), logSdError };
}

/** One coordinate of points that are stored one after another. */
export function column(values: ArrayLike<number>, dimension: number, index: number): Float64Array {
  const picked = new Float64Array(values.length / dimension);
  for (let row = 0; row < picked.length; row++) picked[row] = values[row * dimension + index];
  return picked;
}

export function quantileOf(sorted: ArrayLike<number>, p: number): number {
  return sorted[Math.min(sorted.length - 1, Math.floor(p * sorted.length))];
}

/** How many of the sorted values are at most x. */
export function countUpTo(sorted: ArrayLike<number>, x: number): number {
  let reached = 0;
  let beyond = sorted.length;
  while (reached < beyond) {
    const middle = (reached + beyond) >> 1;
    if (sorted[middle] <= x) reached = middle + 1;
    else beyond = middle;
  }
  return reached;
}
