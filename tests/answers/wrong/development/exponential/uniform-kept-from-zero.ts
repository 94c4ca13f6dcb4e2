// Diagnosis: clamped
export function sample(rng, { lambda }) {
  return -Math.log(Math.max(rng(), 0.001)) / lambda;
}
