export const sample = (rng, { a }) => {
  const v = rng() - 0.5;
  return (-Math.sign(v) * Math.log1p(-2 * Math.abs(v))) / a;
};
