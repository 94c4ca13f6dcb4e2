// Diagnosis: not-finite
export function sample(rng, { lambda }) {
  return -Math.log(rng() - 0.01) / lambda;
}
