export function sample(rng, params) {
  for (;;) {
    let left = rng();
    for (let k = 0, mass = Math.exp(-params.lambda); mass > 0; mass *= params.lambda / ++k) {
      left -= mass;
      if (left <= 0) return k;
    }
  }
}
