function exponential(rng) {
  return -Math.log(1 - rng());
}

function propose(rng, params) {
  const sign = rng() < 0.5 ? 1 : -1;
  return (sign * exponential(rng)) / params.a;
}

function sample(rng, params) {
  const y = propose(rng, params);
  const gap = Math.abs(y) - params.a;
  return 2 * exponential(rng) >= gap * gap ? y : sample(rng, params);
}

function bound(params) {
  return Math.sqrt((2 * Math.exp(params.a ** 2)) / (Math.PI * params.a ** 2));
}

export { bound, propose, sample };
