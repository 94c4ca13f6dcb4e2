import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let a = rng(); let b = rng();
  let essai = 0;
  if (a > b) { let c = a; a = b; b = c; }  // symetrie
  return [a, b];
}
