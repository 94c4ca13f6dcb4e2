export function sample(rng, params) {
  const rate = -Math.log(1 - params.p);
  return Math.trunc(-Math.log(1 - rng()) / rate);
}
