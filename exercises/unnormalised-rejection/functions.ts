export function ripples(x: number): number {
  return (2 + Math.sin(5 * x) + Math.cos(2 * x)) * Math.exp((-x * x) / 2);
}
