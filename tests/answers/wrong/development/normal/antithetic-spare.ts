// Diagnosis: correlated
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
let spare;

export function sample(rng, { mean, variance }) {
  const z = spare ?? normal(rng);
  spare = spare === undefined ? -z : undefined;
  return mean + Math.sqrt(variance) * z;
}
