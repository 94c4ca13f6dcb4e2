import type { Rng } from 'montegrade/math';

function pile(rng, p) {
  if (rng() < p) { return 1 } else { return 0 }
}

export function sample(rng: Rng, { n, p }: { n: number; p: number }): number {
  var S = 0;
  for (var i = 0; i <= n; i++) {
    S = S + pile(rng, p);
  }
  return S;
}
