const HALF_WIDTH = Math.sqrt(2 / Math.E);

export function sample(rng, params) {
  while (true) {
    const u = rng();
    const z = (HALF_WIDTH * (2 * rng() - 1)) / u;
    if (z * z <= -4 * Math.log(u)) return params.mean + Math.sqrt(params.variance) * z;
  }
}
