// Diagnosis: estimate-scaled
export function estimate(rng, { g, a, b }, n) {
  let [sum, squares] = [0, 0];
  for (let point = 0; point < n; point++) {
    const y = g(a + (b - a) * rng());
    sum += y;
    squares += y * y;
  }
  const mean = sum / n;
  const sd = Math.sqrt(squares / n - mean * mean);
  const value = (b - a) * sum;
  const half = (1.96 * (b - a) * sd) / Math.sqrt(n);
  return { value, low: value - half, high: value + half };
}
