const Z = 1.959964;

export const estimate = (rng, _params, n) => {
  let hits = 0;
  for (let i = 0; i < n; i++) {
    const x = rng();
    if (rng() < Math.sqrt(1 - x * x)) hits += 1;
  }
  const centre = (hits + (Z * Z) / 2) / (n + Z * Z);
  const radius = (Z * Math.sqrt((hits * (n - hits)) / n + (Z * Z) / 4)) / (n + Z * Z);
  return { value: (4 * hits) / n, low: 4 * (centre - radius), high: 4 * (centre + radius) };
};
