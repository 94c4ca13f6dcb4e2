const DEEPEST = [3.5, -3.5, 3.5, -3.5];

/** Each coordinate has two wells, of which one is deeper. Every term is 0 at the deepest point. */
export function wells(x: number[]): number {
  let total = 0;
  for (let k = 0; k < DEEPEST.length; k++) {
    const u = x[k] / DEEPEST[k];
    total += 0.7 * (u * u - 1) * (u * u - 1) + 0.175 * (u - 1) * (u - 1);
  }
  return total;
}

const BOTTOM = [7.3, 2.6, 7.6, 3, 7.2];

/** A bowl with a ripple every 3 units. Every term is 0 at its bottom. */
export function ripples(x: number[]): number {
  let total = 2;
  for (let k = 0; k < BOTTOM.length; k++) {
    const u = x[k] - BOTTOM[k];
    total += 0.09 * u * u + 0.4 * (1 - Math.cos((2 * Math.PI * u) / 3));
  }
  return total;
}
