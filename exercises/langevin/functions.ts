/** A normal law of mean (1, −0.5), whose coordinates have a correlation of 0.6. */
export function tilted(x: number[]): number {
  const u = x[0] - 1;
  const v = x[1] + 0.5;
  return -(u * u - 1.2 * u * v + v * v) / 1.28;
}

export function tiltedGradient(x: number[]): number[] {
  const u = x[0] - 1;
  const v = x[1] + 0.5;
  return [(0.6 * v - u) / 0.64, (0.6 * u - v) / 0.64];
}

/** A skewed law with exponential tails. */
export function skewed(x: number[]): number {
  return x[0] - 2.5 * Math.sqrt(1 + x[0] ** 2 + 2 * x[1] ** 2);
}

export function skewedGradient(x: number[]): number[] {
  const pull = 2.5 / Math.sqrt(1 + x[0] ** 2 + 2 * x[1] ** 2);
  return [1 - pull * x[0], -2 * pull * x[1]];
}
