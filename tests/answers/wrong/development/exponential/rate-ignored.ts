// Diagnosis: parameter-ignored
export function sample(rng) {
  return -Math.log(rng());
}
