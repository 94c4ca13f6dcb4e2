export function wedge(x: number): number {
  return x > 0 && x < 7 ? Math.log(x) : -Infinity;
}
