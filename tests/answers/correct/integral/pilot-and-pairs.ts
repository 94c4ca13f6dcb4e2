// A pilot run of n points chooses between plain and antithetic sampling. Then n terms, of two points each if paired.
export function estimate(rng, { g, a, b }, n) {
  const at = (u) => (b - a) * g(a + (b - a) * u);
  let plain = 0;
  let crossed = 0;
  for (let i = 0; i < n; i++) {
    const u = rng();
    plain += at(u) * at(u);
    crossed += at(u) * at(1 - u);
  }
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const u = rng();
    const term = crossed < plain ? (at(u) + at(1 - u)) / 2 : at(u);
    sum += term;
    squares += term * term;
  }
  const value = sum / n;
  const margin = 1.96 * Math.sqrt((squares / n - value * value) / (n - 1));
  return { value, low: value - margin, high: value + margin };
}
