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

export function step(rng, { rho }, state) {
  for (const index of [1, 0])
    state[index] = rho * state[1 - index] + (1 - rho ** 2) ** 0.5 * gauss(rng);
  return state;
}
