// Diagnosis: scaled
export function sample(rng, { a }) {
  const u = rng();
  return (u < 0.5 ? Math.log(2 * u) : -Math.log(2 - 2 * u)) / (2 * a);
}
