// Diagnosis: tail-cut
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, variance }) {
  let z = normal(rng);
  while (Math.abs(z) > 3.2) z = normal(rng);
  return mean + Math.sqrt(variance) * z;
}
