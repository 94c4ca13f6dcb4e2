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

export function estimate(rng, { spot, strike, rate, volatility, T }, n) {
  const s = volatility * Math.sqrt(T);
  const payoff = (z) =>
    Math.max(0, spot * Math.exp(s * z - (s * s) / 2) - strike * Math.exp(-rate * T));
  const pairs = n / 2;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < pairs; i++) {
    const z = gauss(rng);
    const term = (payoff(z) + payoff(-z)) / 2;
    sum += term;
    squares += term * term;
  }
  const value = sum / pairs;
  const half = 1.96 * Math.sqrt((squares / pairs - value * value) / (pairs - 1));
  return { value, low: value - half, high: value + half };
}
