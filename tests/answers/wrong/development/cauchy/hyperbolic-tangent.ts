// Diagnosis: bounded
export function sample(rng, { a }) {
  return a * Math.tanh(Math.PI * (rng() - 0.5));
}
