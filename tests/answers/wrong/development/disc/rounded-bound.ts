// Diagnosis: formula-imprecise
export const bound = () => 1.273;

export const propose = (rng) => [2 * rng() - 1, 2 * rng() - 1];

export function sample(rng) {
  for (;;) {
    const [x, y] = propose(rng);
    if (x * x + y * y < 1) return [x, y];
  }
}
