export function ripples(x: number): number {
  return Math.exp((-x * x) / 2) * (0.2 + Math.sin(2 * x) ** 2);
}

export function flatTop(x: number): number {
  return Math.exp(-x * x * x * x);
}
