export function sample(rng, params) {
  let n = params.n
  let x = rng()*n
  let k = Math.ceil(x) - 1
  if (k < 0) { console.log("probleme", x); k = 0 }
  return k
}
