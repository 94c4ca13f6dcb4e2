import { normalPdf } from 'montegrade/math';

// Kinderman and Monahan's ratio of uniforms.
const normal = (rng) => {
  for (;;) {
    const u = rng();
    const x = (1.7156 * (rng() - 0.5)) / u;
    if (x * x <= -4 * Math.log(u)) return x;
  }
};

export const estimate = (rng, { f, M }, n) => {
  const counts = Array.from({ length: n }, () => {
    for (let count = 1; ; count++) {
      const x = normal(rng);
      if (M * normalPdf(x) * rng() < f(x)) return count;
    }
  });
  const mean = counts.reduce((sum, count) => sum + count) / n;
  const variance = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / (n - 1);
  const margin = 1.96 * Math.sqrt(variance / n);
  return { value: M / mean, low: M / (mean + margin), high: M / (mean - margin) };
};
