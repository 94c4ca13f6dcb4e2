// Diagnosis: pile-up
export function sample(rng, { mean, variance }) {
  for (let trial = 0; trial < 3; trial++) {
    const [x, y] = [2 * rng() - 1, 2 * rng() - 1];
    const s = x * x + y * y;
    if (s < 1) return mean + x * Math.sqrt((-2 * variance * Math.log(s)) / s);
  }
  return mean;
}
