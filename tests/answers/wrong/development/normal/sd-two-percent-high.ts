// Diagnosis: stretched
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, variance }) {
  return mean + 1.02 * Math.sqrt(variance) * normal(rng);
}
