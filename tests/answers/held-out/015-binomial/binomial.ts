export function sample(rng, par) {
  const tirages = Array(par.n).fill(0).map(() => rng())
  // sum(runif(n) < p)
  return tirages.filter(u => u < par.p).length
}
