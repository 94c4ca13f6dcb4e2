export function cubic(x: number): number {
  return x * x * x - 2 * x - 1;
}

export function slowWave(x: number): number {
  return Math.cos(3 * x) / (1 + x);
}
