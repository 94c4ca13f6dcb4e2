// Diagnosis: parameter-squared
export function sample(rng, { lambda }) {
  return -Math.log(rng()) / lambda / lambda;
}
