// Peels one column at a time off the matrix, and keeps both the factor and the spare normal.
export const cholesky = (covariance) => {
  const d = covariance.length;
  const rest = covariance.map((row) => [...row]);
  const factor = covariance.map(() => new Array(d).fill(0));
  for (let k = 0; k < d; k++) {
    const pivot = Math.sqrt(rest[k][k]);
    for (let i = k; i < d; i++) factor[i][k] = rest[i][k] / pivot;
    for (let i = k; i < d; i++) {
      for (let j = k; j < d; j++) rest[i][j] -= factor[i][k] * factor[j][k];
    }
  }
  return factor;
};

const factors = new WeakMap();
let spare = null;

function gauss(rng) {
  if (spare !== null) {
    const kept = spare;
    spare = null;
    return kept;
  }
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  spare = radius * Math.sin(angle);
  return radius * Math.cos(angle);
}

export const sample = (rng, { mean, covariance }) => {
  if (!factors.has(covariance)) factors.set(covariance, cholesky(covariance));
  const factor = factors.get(covariance);
  const point = new Float64Array(mean);
  for (let k = 0; k < point.length; k++) {
    const z = gauss(rng);
    for (let i = k; i < point.length; i++) point[i] += factor[i][k] * z;
  }
  return point;
};
