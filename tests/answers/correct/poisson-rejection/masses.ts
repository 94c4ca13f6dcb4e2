function target(k, lambda) {
  let mass = Math.exp(-lambda);
  for (let i = 1; i <= k; i++) mass *= lambda / i;
  return mass;
}

function envelope(k, lambda) {
  return (1 - lambda) * lambda ** k;
}

export function bound(params) {
  return target(0, params.lambda) / envelope(0, params.lambda);
}

export function propose(rng, params) {
  return Math.ceil(Math.log1p(-rng()) / Math.log(params.lambda)) - 1;
}

export function sample(rng, params) {
  const c = bound(params);
  while (true) {
    const k = propose(rng, params);
    if (rng() < target(k, params.lambda) / (c * envelope(k, params.lambda))) return k;
  }
}
