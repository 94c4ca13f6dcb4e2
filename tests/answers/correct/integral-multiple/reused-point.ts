export const estimate = (rng, { g, inside, lower, upper }, n) => {
  const point = new Float64Array(lower.length);
  let volume = 1;
  for (let k = 0; k < point.length; k++) volume *= upper[k] - lower[k];
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < point.length; k++) point[k] = upper[k] - rng() * (upper[k] - lower[k]);
    if (!inside(point)) continue;
    const term = g(point) * volume;
    sum += term;
    squares += term * term;
  }
  const value = sum / n;
  const margin = 1.96 * Math.sqrt((squares / n - value * value) / (n - 1));
  return { value, low: value - margin, high: value + margin };
};
