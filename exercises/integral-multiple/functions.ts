export function squaredNorm(point: number[]): number {
  let sum = 0;
  for (let axis = 0; axis < point.length; axis++) sum += point[axis] * point[axis];
  return sum;
}

export function radialBell(point: number[]): number {
  return Math.exp(-squaredNorm(point));
}

export function inUnitBall(point: number[]): boolean {
  return squaredNorm(point) <= 1;
}

export function firstBelowLast(point: number[]): boolean {
  return point[0] <= point[point.length - 1];
}
