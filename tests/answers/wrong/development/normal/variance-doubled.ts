// Diagnosis: stretched
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, variance }) {
  return mean + Math.sqrt(2 * variance) * normal(rng);
}
