// One block for each accepted draw, and the delta method for a ratio of two means.
export const estimate = (rng, { f, g, draw, M, phi }, n) => {
  const sums = new Float64Array(n);
  const sizes = new Float64Array(n);
  for (let block = 0; block < n;) {
    const x = draw(rng);
    const target = f(x);
    const envelope = M * g(x);
    sizes[block]++;
    if (rng() * envelope < target) sums[block++] += phi(x);
    else sums[block] += ((M - 1) * target * phi(x)) / (envelope - target);
  }
  const trials = sizes.reduce((total, size) => total + size);
  const value = sums.reduce((total, sum) => total + sum) / trials;
  const scatter = sums.reduce((total, sum, i) => total + (sum - value * sizes[i]) ** 2, 0);
  const margin = (1.96 * Math.sqrt((scatter * n) / (n - 1))) / trials;
  return { value, low: value - margin, high: value + margin };
};
