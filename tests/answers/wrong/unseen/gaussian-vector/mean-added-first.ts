// Cause: The mean is added before multiplying by the factor, so the draws are centred on L·mean.
import type { Rng } from 'montegrade/math';

function gauss(rng: Rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function cholesky(s: number[][]) {
  const l = s.map((row) => row.map(() => 0));
  for (let j = 0; j < s.length; j++) {
    for (let i = j; i < s.length; i++) {
      let x = s[i][j];
      for (let k = 0; k < j; k++) x -= l[i][k] * l[j][k];
      l[i][j] = i === j ? Math.sqrt(x) : x / l[j][j];
    }
  }
  return l;
}

export function sample(rng: Rng, { mean, covariance }: { mean: number[]; covariance: number[][] }) {
  const z = mean.map((m) => m + gauss(rng));
  return cholesky(covariance).map((row) => row.reduce((sum, l, k) => sum + l * z[k], 0));
}
