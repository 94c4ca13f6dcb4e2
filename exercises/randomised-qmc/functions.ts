export function bump(point: number[]): number {
  return Math.exp(-4 * ((point[0] - 0.4) ** 2 + (point[1] - 0.4) ** 2));
}

export function ridge(point: number[]): number {
  return Math.sin(2 * (point[0] + point[1] + point[2]));
}
