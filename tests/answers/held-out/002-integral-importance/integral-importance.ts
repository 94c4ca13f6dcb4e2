import type { Rng } from 'montegrade/math';

interface Params {
  g: (x: number) => number;
  density: (x: number) => number;
  quantile: (u: number) => number;
}

interface Estimate {
  value: number;
  low: number;
  high: number;
}

export function estimate(rng: Rng, { g, density, quantile }: Params, n: number): Estimate {
  let somme = 0, carres = 0;
  const termes: number[] = [];
  for (let i = 0; i < n; i++) {
    const X = quantile(rng());
    termes.push(g(X) * density(X));
    somme += termes[i];
  }
  const I = somme / n;
  for (const y of termes) carres += (y + I) ** 2;
  const eps = 1.96 * Math.sqrt(carres / (n - 1) / n);
  return { value: I, low: I - eps, high: I + eps };
}
