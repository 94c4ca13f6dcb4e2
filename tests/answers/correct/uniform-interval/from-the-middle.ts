export const sample = (rng, { a, b }) => {
  const side = rng() < 0.5 ? -1 : 1;
  return (a + b) / 2 + (side * rng() * (b - a)) / 2;
};
