import type { Rng } from 'montegrade/math';

export const sample = (rng: Rng, params: { lambda: number }) => Math.log(1 / rng()) / params.lambda;
