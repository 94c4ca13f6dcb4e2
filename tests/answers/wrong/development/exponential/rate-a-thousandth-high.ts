// Diagnosis: scaled
export function sample(rng, { lambda }) {
  return -Math.log(rng()) / (1.001 * lambda);
}
