// Given the component, the choosing uniform is uniform on that component's share of (0, 1).
export const sample = (rng, { alpha, a, b }) => {
  const u = rng();
  return u <= alpha ? Math.log(alpha / u) / a : Math.log((1 - alpha) / (1 - u)) / b;
};
