let spare;

function normal(rng) {
  if (spare !== undefined) {
    const kept = spare;
    spare = undefined;
    return kept;
  }
  for (;;) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s >= 1 || s === 0) continue;
    const factor = Math.sqrt((-2 * Math.log(s)) / s);
    spare = v * factor;
    return u * factor;
  }
}

// Each factor of the likelihood is below 1, so a product under the threshold stays under it.
function survives(theta, x, y, threshold) {
  let product = 1;
  for (let i = 0; i < x.length && product > threshold; i++) {
    const row = x[i];
    const odds = Math.exp(
      row[0] * theta[0] + row[1] * theta[1] + row[2] * theta[2] + row[3] * theta[3],
    );
    product *= (y[i] ? odds : 1) / (1 + odds);
  }
  return product > threshold;
}

export function estimate(rng, { x, y, priorSd, M, coordinate }, n) {
  const theta = new Float64Array(4);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    do {
      for (let k = 0; k < 4; k++) theta[k] = priorSd * normal(rng);
    } while (!survives(theta, x, y, M * rng()));
    sum += theta[coordinate];
    squares += theta[coordinate] ** 2;
  }
  const value = sum / n;
  const margin = 1.96 * Math.sqrt((squares / n - value * value) / (n - 1));
  return { value, low: value - margin, high: value + margin };
}
