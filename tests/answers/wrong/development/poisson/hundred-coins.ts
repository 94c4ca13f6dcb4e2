// Diagnosis: tails-light
export function sample(rng, { lambda }) {
  let count = 0;
  for (let coin = 0; coin < 100; coin++) if (rng() < lambda / 100) count++;
  return count;
}
