export function towardsOne(x: number): number {
  return 1.5 * (1 - x);
}

export function steady(): number {
  return 0.6;
}

export function growth(x: number): number {
  return 0.3 * x;
}

export function proportional(x: number): number {
  return 0.4 * x;
}
