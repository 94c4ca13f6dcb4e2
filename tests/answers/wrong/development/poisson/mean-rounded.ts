// Diagnosis: parameter-wrong
export function sample(rng, { lambda }) {
  let count = 0;
  for (let time = -Math.log(rng()); time < Math.ceil(lambda); time -= Math.log(rng())) count++;
  return count;
}
