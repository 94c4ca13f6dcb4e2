// Given its candidate, a trial's term has mean φ·f/g, which varies less than the term does.
export function estimate(rng, { f, g, draw, M, phi }, n) {
  let trials = 0;
  let sum = 0;
  let squares = 0;
  for (let left = n; left > 0; trials++) {
    const x = draw(rng);
    const ratio = f(x) / g(x);
    if (M * rng() < ratio) left--;
    const term = ratio * phi(x);
    sum += term;
    squares += term * term;
  }
  const value = sum / trials;
  const margin = 1.96 * Math.sqrt((squares / trials - value * value) / (trials - 1));
  return { value, low: value - margin, high: value + margin };
}
