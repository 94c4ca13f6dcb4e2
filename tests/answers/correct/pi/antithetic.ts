const hit = (x, y) => (x * x + y * y < 1 ? 1 : 0);

export function estimate(rng, _params, n) {
  const pairs = Math.ceil(n / 2);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < pairs; i++) {
    const x = rng();
    const y = rng();
    const term = 2 * (hit(x, y) + hit(1 - x, 1 - y));
    sum += term;
    squares += term * term;
  }
  const value = sum / pairs;
  const margin = 1.96 * Math.sqrt((squares / pairs - value * value) / (pairs - 1));
  return { value, low: value - margin, high: value + margin };
}
