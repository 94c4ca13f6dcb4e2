// Diagnosis: parameter-squared
export function sample(rng, { p }) {
  return rng() < p && rng() < p ? 1 : 0;
}
