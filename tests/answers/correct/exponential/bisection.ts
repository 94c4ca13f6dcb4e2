export const sample = (rng, params) => {
  const u = rng();
  let [low, high] = [0, 40 / params.lambda];
  for (let step = 0; step < 44; step++) {
    const middle = (low + high) / 2;
    if (1 - Math.exp(-params.lambda * middle) < u) low = middle;
    else high = middle;
  }
  return high;
};
