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
  const energy = (t) => -logDensity(Math.exp(t)) - t;
  const now = Math.log(x);
  const next = now + scale * gauss(rng);
  // A chain that stays comes back from the logarithm with a rounding error.
  return Math.exp(energy(next) - energy(now) < -Math.log(rng()) ? next : now);
}
