import { beta, uniform, type Law } from 'montegrade/laws';

export function law(params: { alpha: number; beta: number }): Law {
  return beta(params.alpha, params.beta);
}

export function proposal(): Law {
  return uniform(0, 1);
}
