// Regression on the first Legendre polynomials, whose means are 0. It is exact on a cubic.
const basis = (t) => [1, t, 1.5 * t * t - 0.5, (2.5 * t * t - 1.5) * t];

export function estimate(rng, { g, a, b }, n) {
  const size = basis(0).length;
  const system = Array.from({ length: size }, () => new Float64Array(size + 1));
  const points = Array.from({ length: n }, () => {
    const u = rng();
    return { x: basis(2 * u - 1), y: (b - a) * g(a + (b - a) * u) };
  });
  for (const { x, y } of points) {
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) system[row][column] += x[row] * x[column];
      system[row][size] += x[row] * y;
    }
  }
  system.forEach((pivot, at) => {
    for (const row of system.filter((other) => other !== pivot)) {
      const factor = row[at] / pivot[at];
      for (let column = 0; column <= size; column++) row[column] -= factor * pivot[column];
    }
  });
  const [value, c1, c2, c3] = system.map((row, at) => row[size] / row[at]);
  let squares = 0;
  for (const { x, y } of points) squares += (y - value - c1 * x[1] - c2 * x[2] - c3 * x[3]) ** 2;
  const margin = 1.96 * Math.sqrt(squares / (n - size) / n);
  return { value, low: value - margin, high: value + margin };
}
