export function norm(v: number[]): number {
  let s = 0;
  for (const c of v) {
    s += c * c;
  }
  return s;
}
