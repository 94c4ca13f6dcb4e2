export function range(list: number[]): number {
  return Math.max(...list) - Math.min(...list);
}
