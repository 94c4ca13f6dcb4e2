const REPLICATES = 50;
// Student's quantile, with 49 degrees of freedom.
const T = 2.0096;

export const estimate = (rng, { g, a, b }, n) => {
  const strata = Math.ceil(n / REPLICATES);
  const width = (b - a) / strata;
  const areas = new Float64Array(REPLICATES).map(() => {
    let heights = 0;
    for (let k = 0; k < strata; k++) heights += g(a + (k + rng()) * width);
    return heights * width;
  });
  const value = areas.reduce((sum, area) => sum + area) / REPLICATES;
  const scatter = areas.reduce((sum, area) => sum + (area - value) ** 2, 0);
  const margin = T * Math.sqrt(scatter / (REPLICATES - 1) / REPLICATES);
  return { value, low: value - margin, high: value + margin };
};
