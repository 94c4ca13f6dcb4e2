// Diagnosis: stretched
export function sample(rng, { a, b }) {
  return (a + b) / 2 + ((b - a) / 2) * (rng() - 0.5);
}
