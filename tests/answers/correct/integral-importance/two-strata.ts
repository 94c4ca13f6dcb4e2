export function estimate(rng, { g, density, quantile }, n) {
  const size = Math.ceil(n / 2);
  let value = 0;
  let variance = 0;
  for (const start of [0, 0.5]) {
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      const x = quantile(start + rng() / 2);
      const term = g(x) / density(x) / 2;
      sum += term;
      squares += term * term;
    }
    value += sum / size;
    variance += (squares - (sum * sum) / size) / (size - 1) / size;
  }
  const margin = 1.96 * Math.sqrt(variance);
  return { value, low: value - margin, high: value + margin };
}
