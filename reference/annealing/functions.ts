const MIDDLE = [10, 0, 13, -4];
const REACH = [-6.6, 1.4, 2, -2.8];

/** Two wells in each coordinate, with the first two tied. Every term is 0 at the deepest point. */
export function stretchedWells(x: number[]): number {
  let total = -7 + 0.04 * ((x[0] - MIDDLE[0]) / REACH[0] - x[1] / REACH[1]) ** 2;
  for (let k = 0; k < MIDDLE.length; k++) {
    const u = (x[k] - MIDDLE[k]) / REACH[k];
    total += 0.65 * (u * u - 1) * (u * u - 1) + 0.175 * (u - 1) * (u - 1);
  }
  return total;
}

const BOTTOM = [-0.45, 0.3, -0.5, -0.35, 0.5, 0.4];

/** A bowl with a ripple every 0.7 units. Every term is 0 at its bottom. */
export function smallRipples(x: number[]): number {
  let total = 40;
  for (let k = 0; k < BOTTOM.length; k++) {
    const u = x[k] - BOTTOM[k];
    total += 1.8 * u * u + 0.3 * (1 - Math.cos((2 * Math.PI * u) / 0.7));
  }
  return total;
}
