export function estimate(rng, { g, a, b }, n) {
  const pairs = Math.ceil(n / 2);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < pairs; i++) {
    const offset = (b - a) * rng();
    const term = ((b - a) * (g(a + offset) + g(b - offset))) / 2;
    sum += term;
    squares += term * term;
  }
  const value = sum / pairs;
  const margin = 1.96 * Math.sqrt((squares / pairs - value * value) / (pairs - 1));
  return { value, low: value - margin, high: value + margin };
}
