// Diagnosis: shifted-by-one
export function sample(rng, { n, p }) {
  let count = 1;
  for (let trial = 0; trial < n; trial++) if (rng() < p) count++;
  return count;
}
