const BATCHES = 5;
// The quantile 0.975 of Student's law with 4 degrees of freedom.
const T = 2.776445;

export function estimate(rng, _params, n) {
  const size = Math.ceil(n / BATCHES);
  const means = Array.from({ length: BATCHES }, () => {
    let hits = 0;
    for (let i = 0; i < size; i++) if (rng() ** 2 + rng() ** 2 < 1) hits++;
    return (4 * hits) / size;
  });
  const value = means.reduce((sum, mean) => sum + mean) / BATCHES;
  const squares = means.reduce((sum, mean) => sum + (mean - value) ** 2, 0);
  const margin = T * Math.sqrt(squares / (BATCHES - 1) / BATCHES);
  return { value, low: value - margin, high: value + margin };
}
