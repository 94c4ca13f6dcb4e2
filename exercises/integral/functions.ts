export function bell(x: number): number {
  return Math.exp(-x * x);
}

export function dampedSine(x: number): number {
  return Math.exp(-(x * x + x) / 3) * Math.sin(x);
}
