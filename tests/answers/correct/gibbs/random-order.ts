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

const next = new Float32Array(2);

export function step(rng, { rho }, state) {
  next.set(state);
  const first = Math.floor(2 * rng());
  next[first] = rho * next[1 - first] + Math.sqrt(1 - rho * rho) * gauss(rng);
  next[1 - first] = rho * next[first] + Math.sqrt(1 - rho * rho) * gauss(rng);
  return next;
}
