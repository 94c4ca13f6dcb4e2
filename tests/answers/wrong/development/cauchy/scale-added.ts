// Diagnosis: shifted-and-scaled
export function sample(rng, { a }) {
  return a + Math.tan(Math.PI * (rng() - 0.5));
}
