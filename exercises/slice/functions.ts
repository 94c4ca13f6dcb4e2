export function gamma(x: number): number {
  return x > 0 ? 2 * Math.log(x) - x : -Infinity;
}

export function twoBumps(x: number): number {
  return Math.log(Math.exp(-((x + 2) ** 2) / 2) + 1.2 * Math.exp(-2 * (x - 1.5) ** 2));
}
