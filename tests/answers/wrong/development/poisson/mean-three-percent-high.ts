// Diagnosis: parameter-wrong
export function sample(rng, { lambda }) {
  let count = 0;
  for (let time = -Math.log(rng()); time < 1.03 * lambda; time -= Math.log(rng())) count++;
  return count;
}
