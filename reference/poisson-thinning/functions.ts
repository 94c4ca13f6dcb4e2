export function decay(t: number): number {
  return 20 * Math.exp(-2 * t);
}

export function ramp(t: number): number {
  return 0.1 + 0.02 * t;
}
