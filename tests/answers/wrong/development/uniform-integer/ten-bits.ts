// Diagnosis: uneven-frequencies
export function sample(rng, { n }) {
  return Math.floor(1024 * rng()) % n;
}
