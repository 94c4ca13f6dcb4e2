export function estimate(rng, { g, strata }, n) {
  const sums = new Float64Array(strata);
  let squares = 0;
  for (let i = 0; i < n; i++) {
    const y = g(((i % strata) + 1 - rng()) / strata);
    sums[i % strata] += y;
    squares += y * y;
  }
  const within = squares - (sums.reduce((total, sum) => total + sum * sum, 0) * strata) / n;
  const half = 1.96 * Math.sqrt(within / (n - strata) / n);
  const value = sums.reduce((total, sum) => total + sum) / n;
  return { value, low: value - half, high: value + half };
}
