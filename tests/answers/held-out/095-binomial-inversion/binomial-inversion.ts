import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  let U = rng();
  let k = 0;
  let pk = (1-p)^n;
  let Fk = pk;
  while (Fk < U && k < n) {
    pk = pk*(n-k)*p/((k+1)*(1-p));
    Fk = Fk + pk;
    k = k + 1;
  }
  return k;
}
