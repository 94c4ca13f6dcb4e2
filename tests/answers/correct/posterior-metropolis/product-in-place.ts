let spare: number | undefined;

function gauss(rng) {
  if (spare !== undefined) {
    const kept = spare;
    spare = undefined;
    return kept;
  }
  for (;;) {
    const x = 2 * rng() - 1;
    const y = 2 * rng() - 1;
    const square = x * x + y * y;
    if (square >= 1) continue;
    const factor = Math.sqrt((-2 * Math.log(square)) / square);
    spare = y * factor;
    return x * factor;
  }
}

function density(theta, { x, y, priorSd }) {
  let product = Math.exp(-0.5 * (Math.hypot(...theta) / priorSd) ** 2);
  x.forEach((row, i) => {
    const p = 1 / (1 + Math.exp(-row.reduce((score, entry, k) => score + entry * theta[k], 0)));
    product *= y[i] ? p : 1 - p;
  });
  return product;
}

export function step(rng, params, theta) {
  const old = [...theta];
  for (let k = 0; k < 4; k++) theta[k] += params.scale * gauss(rng);
  return rng() * density(old, params) < density(theta, params) ? theta : old;
}
