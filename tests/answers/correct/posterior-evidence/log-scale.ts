// Kinderman and Monahan's ratio of uniforms.
const normal = (rng) => {
  for (;;) {
    const u = rng();
    const x = (1.7156 * (rng() - 0.5)) / u;
    if (x * x <= -4 * Math.log(u)) return x;
  }
};

export const estimate = (rng, { x, y, priorSd, M }, n) => {
  const theta = new Float64Array(4);
  let trials = 0;
  for (let left = n; left > 0; trials++) {
    for (let k = 0; k < 4; k++) theta[k] = priorSd * normal(rng);
    let inverse = 1;
    x.forEach((row, i) => {
      inverse *=
        1 +
        Math.exp(
          (1 - 2 * y[i]) *
            (row[0] * theta[0] + row[1] * theta[1] + row[2] * theta[2] + row[3] * theta[3]),
        );
    });
    if (rng() * M * inverse < 1) left--;
  }
  // The interval is symmetric for the logarithm of the evidence.
  const value = (M * n) / trials;
  const factor = Math.exp(1.96 * Math.sqrt(1 / n - 1 / trials));
  return { value, low: value / factor, high: value * factor };
};
