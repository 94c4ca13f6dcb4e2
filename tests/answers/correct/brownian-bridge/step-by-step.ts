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
  let w = 0;
  return Array.from({ length: m }, (_, k) => {
    const left = m - k;
    return (w += (end - w) / left + Math.sqrt(((T / m) * (left - 1)) / left) * gauss(rng));
  });
}
