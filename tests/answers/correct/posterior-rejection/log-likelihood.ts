// Polar normals, and a log-likelihood that gives up as soon as it falls below the threshold.
export const propose = (rng, { priorSd }) => {
  const theta = [];
  while (theta.length < 4) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s >= 1 || s === 0) continue;
    const scale = priorSd * Math.sqrt((-2 * Math.log(s)) / s);
    theta.push(u * scale, v * scale);
  }
  return theta;
};

export const sample = (rng, params) => {
  for (;;) {
    const theta = propose(rng, params);
    let slack = -Math.log(rng() * params.M);
    const accepted = params.x.every((row, i) => {
      const t = row[0] * theta[0] + row[1] * theta[1] + row[2] * theta[2] + row[3] * theta[3];
      slack += params.y[i] * t - Math.log1p(Math.exp(t));
      return slack >= 0;
    });
    if (accepted) return theta;
  }
};
