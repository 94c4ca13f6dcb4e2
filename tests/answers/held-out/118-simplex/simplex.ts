import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  let u = [rng(), rng(), rng()]
  u.sort(function(a, b) { return a - b })
  // espacements des statistiques d'ordre
  //console.log(u)
  return [u[0], u[1]-u[0], u[2]-u[1]]
}
