import type { Rng } from 'montegrade/math';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

function randn(rng) {
  let v1, v2, s
  do {
    v1 = 2*rng() - 1
    v2 = 2*rng() - 1
    s = v1*v1 + v2*v2
  } while (s >= 1)
  return v1 * Math.sqrt(-2*Math.log(s)/s)
}

export function sample(rng: Rng, { drift, diffusion, x0, T, m }: Params): number[] {
  const h = T/m;
  let X = [x0];
  for (let k = 0; k < m; k++) {
    let xk = X(k);
    X[k+1] = xk + drift(xk)*h + diffusion(xk)*Math.sqrt(h)*randn(rng);
  }
  return X.slice(1);
}
