// Kinderman and Monahan's ratio of uniforms for the normal, and the test on a log scale.
export const propose = (rng) => {
  for (;;) {
    const u = rng();
    const x = (Math.sqrt(8 / Math.E) * (rng() - 0.5)) / u;
    if (x * x <= -4 * Math.log(u)) return x;
  }
};

export const sample = (rng, params) => {
  const logHeight = Math.log(params.M / Math.sqrt(2 * Math.PI));
  let x, logU;
  do {
    logU = Math.log(rng());
    x = propose(rng, params);
  } while (logU > Math.log(params.f(x)) - logHeight + (x * x) / 2);
  return x;
};
