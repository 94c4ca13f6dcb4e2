export function norm(v: number[]): number {
  let total = 0;
  for (const c of v) {
    total += c * c;
  }
  return total;
}
