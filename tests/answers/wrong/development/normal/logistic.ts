// Diagnosis: tails-heavy
export function sample(rng, { mean, variance }) {
  const u = rng();
  return mean + (Math.sqrt(3 * variance) / Math.PI) * Math.log(u / (1 - u));
}
