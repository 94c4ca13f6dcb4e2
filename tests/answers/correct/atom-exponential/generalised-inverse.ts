export const sample = (rng, { weight, lambda }) =>
  Math.max(0, Math.log((1 - weight) / (1 - rng())) / lambda);
