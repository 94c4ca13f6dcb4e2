export function exponential(x: number): number {
  return Math.exp(x);
}

export function arch(x: number): number {
  return Math.sin(Math.PI * x);
}
