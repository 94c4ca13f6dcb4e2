import type { Rng } from 'montegrade/math';

export const exponential = (rng: Rng, rate: number) => -Math.log(1 - rng()) / rate;
