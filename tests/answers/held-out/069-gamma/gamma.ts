import type { Rng } from 'montegrade/math';

interface Params {
  shape: number;
  rate: number;
}

// rejet depuis une exponentielle de moyenne a  (a >= 1)
function gam(rng: Rng, a: number): number {
  while (true) {
    const e = -Math.log(rng());
    if (Math.log(rng()) <= (a - 1) * (Math.log(e) - e + 1)) return a * e;
  }
}

export function sample(rng: Rng, { shape, rate }: Params): number {
  let G;
  if (shape >= 1) {
    G = gam(rng, shape);
  } else {
    G = gam(rng, shape + 1) * Math.pow(rng(), shape);
  }
  return G * rate;
}
