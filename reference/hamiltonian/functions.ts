/** Each coordinate is pulled towards the one before it. */
export function chained(x: number[]): number {
  return (
    -((x[0] + 2) ** 2) / 2 - 2 * Math.sqrt(1 + (x[1] - x[0]) ** 2) - (x[2] - x[1] / 2) ** 2 - 800
  );
}

export function chainedGradient(x: number[]): number[] {
  const first = (2 * (x[1] - x[0])) / Math.sqrt(1 + (x[1] - x[0]) ** 2);
  const second = 2 * (x[2] - x[1] / 2);
  return [first - x[0] - 2, second / 2 - first, -second];
}
