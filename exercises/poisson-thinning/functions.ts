export function wave(t: number): number {
  return 2 + 2 * Math.sin(t);
}

export function parabola(t: number): number {
  return (t * t) / 2;
}
