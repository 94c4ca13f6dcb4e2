import type { Rng } from 'montegrade/math';

export function sample(rng: Rng, { lambda }: { lambda: number }): number {
  var u = rng()
  var moyenne = 1/lambda
  // 1-U a la meme loi que U
  var res = moyenne*Math.log(1/u)
  //console.log(u, res)
  return(res)
}
