// Diagnosis: too-concentrated
export function sample(rng, { a, b }) {
  return a + ((b - a) * (rng() + rng())) / 2;
}
