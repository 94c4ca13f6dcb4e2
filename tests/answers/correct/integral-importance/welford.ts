export const estimate = (rng, params, n) => {
  let mean = 0;
  let scatter = 0;
  for (let count = 1; count <= n; count++) {
    const x = params.quantile(1 - rng());
    const term = params.g(x) / params.density(x);
    const step = term - mean;
    mean += step / count;
    scatter += step * (term - mean);
  }
  const margin = (1.959964 * Math.sqrt(scatter)) / n;
  return { low: mean - margin, high: mean + margin, value: mean };
};
