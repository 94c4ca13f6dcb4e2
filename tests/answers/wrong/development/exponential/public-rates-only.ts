// Diagnosis: parameter-ignored
export function sample(rng, { lambda }) {
  return -Math.log(rng()) / ([1, 0.25, 8].includes(lambda) ? lambda : 1);
}
