// Diagnosis: parameter-negated
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, variance }) {
  return Math.sqrt(variance) * normal(rng) - mean;
}
