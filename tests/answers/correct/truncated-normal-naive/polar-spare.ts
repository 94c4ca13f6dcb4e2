import { normalCdf } from 'montegrade/math';

const waiting = [];

export const propose = (rng, { mu, sigma }) => {
  while (waiting.length === 0) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s >= 1 || s === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(s)) / s);
    waiting.push(u * scale, v * scale);
  }
  return mu + sigma * waiting.pop();
};

export const sample = (rng, params) => {
  const x = propose(rng, params);
  return x < params.b ? sample(rng, params) : x;
};

export const bound = ({ mu, sigma, b }) => 1 / (1 - normalCdf((b - mu) / sigma));
