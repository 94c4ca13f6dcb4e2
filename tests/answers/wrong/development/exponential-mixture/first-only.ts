// Diagnosis: parameter-ignored
export function sample(rng, { a }) {
  return -Math.log(rng()) / a;
}
