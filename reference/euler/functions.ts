export function pendulum(x: number): number {
  return -2 * Math.sin(x);
}

export function widening(x: number): number {
  return Math.sqrt(1 + x * x) / 2;
}
