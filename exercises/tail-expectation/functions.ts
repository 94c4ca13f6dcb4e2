export function identity(x: number): number {
  return x;
}

export function growth(x: number): number {
  return Math.exp(x / 2);
}
