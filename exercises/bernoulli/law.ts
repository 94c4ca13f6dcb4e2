import { discrete, type Law } from 'montegrade/laws';

export function law({ p }: { p: number }): Law {
  return discrete([0, 1], [1 - p, p]);
}
