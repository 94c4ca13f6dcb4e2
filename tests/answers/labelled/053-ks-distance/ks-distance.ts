const STEPS = 2000;

export function ksDistance(values: number[]): number {
  let largest = 0;
  for (let s = 0; s <= STEPS; s++) {
    const x = s / STEPS;
    const share = values.filter((v) => v <= x).length / values.length;
    largest = Math.max(largest, Math.abs(share - x));
  }
  return largest;
}
