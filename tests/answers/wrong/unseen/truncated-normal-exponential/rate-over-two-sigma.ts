// Cause: The rate is divided by 2σ instead of 2σ², so the law is right but the proposal and c are not when σ ≠ 1.
import { normalCdf, type Rng } from 'montegrade/math';

type Params = { mu: number; sigma: number; b: number };

export function rate({ mu, sigma, b }: Params) {
  const d = b - mu;
  return (d + Math.sqrt(d * d + 4 * sigma * sigma)) / (2 * sigma);
}

export function bound(p: Params) {
  const l = rate(p);
  const top = Math.exp(l * (p.mu - p.b) + (l * p.sigma) ** 2 / 2);
  return top / (l * p.sigma * Math.sqrt(2 * Math.PI) * normalCdf((p.mu - p.b) / p.sigma));
}

export function propose(rng: Rng, p: Params) {
  return p.b - Math.log(rng()) / rate(p);
}

export function sample(rng: Rng, p: Params) {
  const peak = p.mu + rate(p) * p.sigma ** 2;
  for (;;) {
    const x = propose(rng, p);
    if (rng() < Math.exp(-((x - peak) ** 2) / (2 * p.sigma ** 2))) return x;
  }
}
