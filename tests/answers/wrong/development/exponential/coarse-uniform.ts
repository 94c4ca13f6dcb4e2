// Diagnosis: few-values
export function sample(rng, { lambda }) {
  return -Math.log((Math.floor(4096 * rng()) + 0.5) / 4096) / lambda;
}
