import type { Rng } from 'montegrade/math';

// central limit theorem: 12 uniforms have mean 6 and variance 1
export const sample = (rng: Rng, params: { mean: number; variance: number }) => {
  let sum = 0;
  for (let i = 0; i < 12; i++) sum += rng();
  return params.mean + Math.sqrt(params.variance) * (sum - 6);
};
