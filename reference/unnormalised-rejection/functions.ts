export function twoWells(x: number): number {
  return Math.exp(x / 2 - (x * x - 1) ** 2) / 20;
}

export function terraces(x: number): number {
  return (x < -0.5 ? 12 : x < 0.2 ? 0 : 36) * Math.exp((-x * x) / 2);
}
