export function exponential(x: number): number {
  return Math.exp(x);
}

export function identity(x: number): number {
  return x;
}

export function witch(x: number): number {
  return 1 / (1 + x * x);
}

export function square(x: number): number {
  return x * x;
}
