// Diagnosis: correlated
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
let last = 0;

export function sample(rng, { mean, variance }) {
  last = 0.3 * last + Math.sqrt(0.91) * normal(rng);
  return mean + Math.sqrt(variance) * last;
}
