// Diagnosis: rounded
export function sample(rng, { lambda }) {
  return Number((-Math.log(rng()) / lambda).toFixed(3));
}
