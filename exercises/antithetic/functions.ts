export function exponential(x: number): number {
  return Math.exp(x);
}

export function hyperbola(x: number): number {
  return 1 / (1 + 4 * x);
}
