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

export function sample(rng, { T, m, end }) {
  const steps = new Float32Array(m).map(() => Math.sqrt(T / m) * gauss(rng));
  const correction = (end - steps.reduce((total, step) => total + step)) / m;
  for (let k = 0; k < m; k++) steps[k] += correction + (k > 0 ? steps[k - 1] : 0);
  return steps;
}
