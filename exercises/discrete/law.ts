import { discrete, type Law } from 'montegrade/laws';

export function law({ values, probabilities }: { values: number[]; probabilities: number[] }): Law {
  return discrete(values, probabilities);
}
