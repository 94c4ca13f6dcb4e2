// Cause: The acceptance test uses the exponents α and β for α − 1 and β − 1, so it draws Beta(α + 1, β + 1).
import { gamma, type Rng } from 'montegrade/math';

export function bound({ alpha, beta }: { alpha: number; beta: number }) {
  const m = (alpha - 1) / (alpha + beta - 2);
  return (
    (gamma(alpha + beta) / (gamma(alpha) * gamma(beta))) * m ** (alpha - 1) * (1 - m) ** (beta - 1)
  );
}

export function propose(rng: Rng) {
  return rng();
}

export function sample(rng: Rng, { alpha, beta }: { alpha: number; beta: number }) {
  const h = (x: number) => x ** alpha * (1 - x) ** beta;
  const top = h(alpha / (alpha + beta));
  let x = propose(rng);
  while (rng() * top > h(x)) x = propose(rng);
  return x;
}
