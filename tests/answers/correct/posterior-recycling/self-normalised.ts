// Kinderman and Monahan's ratio of uniforms.
const normal = (rng) => {
  for (;;) {
    const u = rng();
    const x = (1.7156 * (rng() - 0.5)) / u;
    if (x * x <= -4 * Math.log(u)) return x;
  }
};

export const estimate = (rng, { x, y, priorSd, M, coordinate }, n) => {
  const theta = new Float64Array(4);
  const kept = [];
  const rejected = [];
  while (kept.length < n) {
    for (let k = 0; k < 4; k++) theta[k] = priorSd * normal(rng);
    let ceiling = M;
    x.forEach((row, i) => {
      const score = row[0] * theta[0] + row[1] * theta[1] + row[2] * theta[2] + row[3] * theta[3];
      ceiling *= 1 + Math.exp(y[i] ? -score : score);
    });
    if (rng() * ceiling < 1) kept.push({ at: theta[coordinate], weight: 1 });
    else rejected.push({ at: theta[coordinate], weight: 1 / (ceiling - 1) });
  }
  for (const point of rejected) point.weight *= rejected.length / n;
  const points = kept.concat(rejected);
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  const value = points.reduce((sum, { at, weight }) => sum + weight * at, 0) / total;
  const scatter = points.reduce((sum, { at, weight }) => sum + (weight * (at - value)) ** 2, 0);
  const margin = (1.96 * Math.sqrt(scatter)) / total;
  return { value, low: value - margin, high: value + margin };
};
