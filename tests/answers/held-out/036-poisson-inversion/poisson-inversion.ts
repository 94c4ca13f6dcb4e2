import type { Rng } from 'montegrade/math';

// k! = (k-1) ((k-1)! + (k-2)!)
function fact(k: number): number {
  if (k <= 1) return 1;
  return (k - 1) * (fact(k - 1) + fact(k - 2));
}

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  const u = rng();
  let k = 0;
  let F = Math.exp(-lambda);
  while (F < u) {
    k++;
    F += Math.exp(k * Math.log(lambda) - lambda) / fact(k);
  }
  return k;
}
