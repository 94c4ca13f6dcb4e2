export function square(x: number): number {
  return x * x;
}

export function wave(x: number): number {
  return 3 + Math.sin(2 * x);
}
