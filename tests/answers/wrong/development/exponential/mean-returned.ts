// Diagnosis: constant
export function sample(rng, { lambda }) {
  return 1 / lambda;
}
