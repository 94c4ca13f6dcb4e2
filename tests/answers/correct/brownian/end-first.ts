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

export function sample(rng, { T, m }) {
  const path = new Float32Array(m);
  path[m - 1] = Math.sqrt(T) * gauss(rng);
  for (let k = m - 1; k > 0; k--) {
    const share = k / (k + 1);
    path[k - 1] = share * path[k] + Math.sqrt((share * T) / m) * gauss(rng);
  }
  return path;
}
