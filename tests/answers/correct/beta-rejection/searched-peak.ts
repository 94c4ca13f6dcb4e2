import { gamma } from 'montegrade/math';

let known = { alpha: NaN, beta: NaN, constant: NaN, peak: NaN };

function density(x) {
  return known.constant * Math.pow(x, known.alpha - 1) * Math.pow(1 - x, known.beta - 1);
}

// Ternary search, once for each pair of parameters.
export function bound({ alpha, beta }) {
  if (known.alpha !== alpha || known.beta !== beta) {
    known = { alpha, beta, constant: gamma(alpha + beta) / gamma(alpha) / gamma(beta), peak: NaN };
    let [low, high] = [0, 1];
    while (high - low > 1e-10) {
      const third = (high - low) / 3;
      if (density(low + third) < density(high - third)) low += third;
      else high -= third;
    }
    known.peak = density(low);
  }
  return known.peak;
}

export function propose(rng) {
  return rng();
}

export function sample(rng, params) {
  const c = bound(params);
  while (true) {
    const height = c * rng();
    const x = propose(rng);
    if (height < density(x)) return x;
  }
}
