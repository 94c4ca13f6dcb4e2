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
