import { binomial, type Law } from 'montegrade/laws';

export function law({ n, p }: { n: number; p: number }): Law {
  return binomial(n, p);
}
