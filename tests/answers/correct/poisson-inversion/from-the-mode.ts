import { logGamma } from 'montegrade/math';

// Visits the values outwards from the mode, so the map from U is far from monotone.
export function sample(rng, { lambda }) {
  const mode = Math.floor(lambda);
  let above = Math.exp(mode * Math.log(lambda) - lambda - logGamma(mode + 1));
  let below = above;
  let left = rng() - above;
  for (let step = 1; left > 0 && above > 0; step++) {
    above *= lambda / (mode + step);
    if ((left -= above) <= 0) return mode + step;
    if (step > mode) continue;
    below *= (mode - step + 1) / lambda;
    if ((left -= below) <= 0) return mode - step;
  }
  return mode;
}
