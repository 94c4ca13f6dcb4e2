export function peak([x, y, z, w]: number[]): number {
  return 1 / (1 + (x - 0.3) ** 2 + 2 * (y - 0.6) ** 2 + (z - w) ** 2 / 4);
}

export function saddle([x, y]: number[]): number {
  return Math.exp(x * y) * Math.cos(4 * x - 2);
}
