import { geometric, type Law } from 'montegrade/laws';

export function law({ p }: { p: number }): Law {
  return geometric(p, 1);
}
