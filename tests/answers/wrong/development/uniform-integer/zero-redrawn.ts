// Diagnosis: tail-cut
export function sample(rng, { n }) {
  return n === 1 ? 0 : 1 + Math.floor((n - 1) * rng());
}
