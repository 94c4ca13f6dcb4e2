// Diagnosis: not-whole
export function sample(rng, { n }) {
  return n * rng();
}
