// Diagnosis: clamped
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, variance }) {
  return mean + Math.sqrt(variance) * Math.max(-3.3, Math.min(3.3, normal(rng)));
}
