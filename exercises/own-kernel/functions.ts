export function banana(x: number[]): number {
  return -((x[0] - 1) ** 2) / 2 - (x[1] + 1 - 0.3 * (x[0] - 1) ** 2) ** 2 / 1.5;
}

export function skewed(x: number[]): number {
  return (
    1.5 * x[0] -
    Math.exp(x[0]) -
    (x[1] - 0.4 * x[0] - 1) ** 2 / 1.6 -
    2 * Math.sqrt(1 + (x[2] + 1.5) ** 2)
  );
}
