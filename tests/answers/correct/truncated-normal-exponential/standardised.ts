import { normalCdf, normalPdf } from 'montegrade/math';

// Works in units of sigma, and tests against a second exponential instead of calling exp.
const threshold = ({ mu, sigma, b }) => (b - mu) / sigma;
const best = (a) => a / 2 + Math.sqrt((a * a) / 4 + 1);

const rate = (params) => best(threshold(params)) / params.sigma;
const propose = (rng, params) => params.b - Math.log1p(-rng()) / rate(params);

function sample(rng, params) {
  const alpha = best(threshold(params));
  let x;
  do x = propose(rng, params);
  while (((x - params.mu) / params.sigma - alpha) ** 2 > -2 * Math.log(rng()));
  return x;
}

function bound(params) {
  const a = threshold(params);
  const alpha = best(a);
  return normalPdf(alpha) / (1 - normalCdf(a)) / (alpha * Math.exp(-alpha * (alpha - a)));
}

export { bound, propose, rate, sample };
