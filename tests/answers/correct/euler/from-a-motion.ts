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

export function sample(rng, { drift, diffusion, x0, T, m }) {
  const w = [0];
  while (w.length <= m) w.push(w[w.length - 1] - gauss(rng) * (T / m) ** 0.5);
  const x = new Float32Array(m + 1).fill(x0);
  for (let k = 0; k < m; k++) {
    x[k + 1] = x[k] + (drift(x[k]) * T) / m + diffusion(x[k]) * (w[k + 1] - w[k]);
  }
  return x.subarray(1);
}
