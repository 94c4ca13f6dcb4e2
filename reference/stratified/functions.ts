export function quadratic(x: number): number {
  return x * x + 3 * x;
}
