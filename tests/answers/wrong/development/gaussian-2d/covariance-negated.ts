// Diagnosis: wrong-dependence
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng, { mean, covariance }) {
  const [x, y] = [normal(rng), normal(rng)];
  const [[a, b], [, d]] = covariance;
  const rest = Math.sqrt(Math.max(0, d - (b * b) / a));
  return [mean[0] + Math.sqrt(a) * x, mean[1] - (b / Math.sqrt(a)) * x + rest * y];
}
