/** Gamma, of shape 3 and rate 1. */
export function gamma(x: number): number {
  return x > 0 ? 2 * Math.log(x) - x : -Infinity;
}

export function halfNormal(x: number): number {
  return x > 0 ? 5 - 2 * x * x : -Infinity;
}
