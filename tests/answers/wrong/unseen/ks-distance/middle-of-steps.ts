// Cause: It measures the gap at the middle of each step, so the distance is 1/(2n) too small.

export function ksDistance(values: number[]) {
  const sorted = values.slice().sort((x, y) => x - y);
  return Math.max(...sorted.map((x, i) => Math.abs((i + 0.5) / sorted.length - x)));
}
