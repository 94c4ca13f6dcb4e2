// Diagnosis: clamped
export function sample(rng, { lambda }) {
  let count = 0;
  for (let time = -Math.log(rng()); time < lambda; time -= Math.log(rng())) count++;
  return Math.min(count, 40);
}
