export function arch(x: number): number {
  return 10 * Math.sin(Math.PI * x);
}

export function parabola(x: number): number {
  return x * (1 - x);
}
