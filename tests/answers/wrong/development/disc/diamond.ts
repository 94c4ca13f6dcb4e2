// Diagnosis: wrong-acceptance
export const bound = () => 4 / Math.PI;

export const propose = (rng) => [2 * rng() - 1, 2 * rng() - 1];

export function sample(rng) {
  for (;;) {
    const [x, y] = propose(rng);
    if (Math.abs(x) + Math.abs(y) < 1) return [x, y];
  }
}
