export function sample(rng, { values, probabilities }) {
  let left = rng();
  let chosen = 0;
  for (let index = 0; index < values.length && left > 0; index++) {
    if (probabilities[index] > 0) chosen = index;
    left -= probabilities[index];
  }
  return Math.fround(values[chosen]);
}
