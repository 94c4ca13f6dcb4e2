export function cubic(x: number): number {
  return -6 * x ** 3;
}
