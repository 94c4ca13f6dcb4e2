export function estimate(rng, { g }, n) {
  let sum = 0;
  let squares = 0;
  for (let used = 0; used < n; used += 2) {
    const offset = rng() / 2;
    const pair = g(0.5 - offset) + g(0.5 + offset);
    sum += pair;
    squares += pair * pair;
  }
  const half = (1.96 * Math.sqrt(squares - (2 * sum * sum) / n)) / n;
  return { value: sum / n, low: sum / n - half, high: sum / n + half };
}
