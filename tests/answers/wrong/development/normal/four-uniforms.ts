// Diagnosis: tails-light
export function sample(rng, { mean, variance }) {
  return mean + Math.sqrt(3 * variance) * (rng() + rng() + rng() + rng() - 2);
}
