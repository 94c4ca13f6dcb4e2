export function unevenBumps(x: number): number {
  return (0.3 + x * x) * Math.exp(-((x - 0.25) ** 2));
}
