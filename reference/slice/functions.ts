export function bounded(x: number): number {
  return x > 0 && x < 1 ? Math.log(x) + 3 * Math.log(1 - x) : -Infinity;
}

/** The constant makes the density itself underflow. */
export function peak(x: number): number {
  return -Math.abs(x + 6) - 900;
}
