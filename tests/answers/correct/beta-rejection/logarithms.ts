import { logGamma } from 'montegrade/math';

const logShape = (x, a, b) => (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x);
const logPeak = (a, b) => logShape((a - 1) / (a + b - 2), a, b);

export const bound = ({ alpha, beta }) =>
  Math.exp(logPeak(alpha, beta) + logGamma(alpha + beta) - logGamma(alpha) - logGamma(beta));

export const propose = (rng) => 1 - rng();

export const sample = (rng, { alpha, beta }) => {
  const peak = logPeak(alpha, beta);
  let x = propose(rng);
  while (Math.log(rng()) > logShape(x, alpha, beta) - peak) x = propose(rng);
  return x;
};
