export function dampedRatio(x: number): number {
  return Math.exp(-1 / x) / (x * x * x);
}

export function paretoDensity(x: number): number {
  return x < 1 ? 0 : 1 / (x * x);
}

export function paretoQuantile(u: number): number {
  return 1 / (1 - u);
}
