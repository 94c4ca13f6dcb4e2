// Diagnosis: shifted
export function sample(rng, { lambda }) {
  return -Math.log(rng() / lambda) / lambda;
}
