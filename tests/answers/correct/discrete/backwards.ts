export const sample = (rng, { values, probabilities }) => {
  let left = rng();
  let index = values.length - 1;
  while (index > 0 && left > probabilities[index]) left -= probabilities[index--];
  return values[index];
};
