import { normal, type Law } from 'montegrade/laws';

export function law({ mean, variance }: { mean: number; variance: number }): Law {
  return normal(mean, Math.sqrt(variance));
}
