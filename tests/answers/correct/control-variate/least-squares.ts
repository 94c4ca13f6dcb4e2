export function estimate(rng, { g, h, hMean }, n) {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < n; i++) {
    const u = rng();
    const control = h(u) - hMean;
    const value = g(u);
    x += control / n;
    y += value / n;
    xx += control ** 2 / n;
    xy += (control * value) / n;
    yy += value ** 2 / n;
  }
  const slope = (xy - x * y) / (xx - x * x);
  const half = 1.96 * Math.sqrt((yy - y * y - slope * (xy - x * y)) / (n - 2));
  const value = y - slope * x;
  return { value, low: value - half, high: value + half };
}
