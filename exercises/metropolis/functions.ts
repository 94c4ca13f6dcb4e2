/** Gamma, of shape 3 and rate 1. */
export function gamma(x: number): number {
  return x > 0 ? 2 * Math.log(x) - x : -Infinity;
}

/** Two normals of unequal weights and widths. */
export function twoBumps(x: number): number {
  return Math.log(Math.exp(-2 * (x + 1) ** 2) + 0.7 * Math.exp(-((x - 2) ** 2) / 2)) + 3;
}
