export const sample = (rng, { p }) => {
  if (p === 1) return 1;
  const u = rng();
  let k = 1;
  for (let tail = 1 - p; 1 - tail < u; tail *= 1 - p) k++;
  return k;
};
