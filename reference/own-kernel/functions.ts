/** An autoregression about 0.8, with a constant that makes the density itself underflow. */
export function chained(x: number[]): number {
  let squares = (x[0] - 0.8) ** 2;
  for (let k = 1; k < x.length; k++) squares += (x[k] - 0.8 - 0.3 * (x[k - 1] - 0.8)) ** 2;
  return -squares / 2 - 800;
}

export function halfPlane(x: number[]): number {
  if (x[0] <= 0) return -Infinity;
  return 2 * Math.log(x[0]) - 1.8 * x[0] - (x[1] + 0.3 * x[0]) ** 2 / 2;
}
