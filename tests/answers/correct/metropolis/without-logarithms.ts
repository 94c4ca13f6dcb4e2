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

export function step(rng, { logDensity, scale }, x) {
  const y = x - scale * gauss(rng);
  const ratio = Math.exp(logDensity(y)) / Math.exp(logDensity(x));
  return Math.fround(ratio >= 1 || rng() <= ratio ? y : x);
}
