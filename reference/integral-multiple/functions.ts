export function sumPlusProduct(point: number[]): number {
  return point[0] + point[1] + point[2] * point[3];
}

export function underParabola(point: number[]): boolean {
  return point[1] <= point[0] * point[0];
}
