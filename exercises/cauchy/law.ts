import { cauchy, type Law } from 'montegrade/laws';

export function law({ a }: { a: number }): Law {
  return cauchy(a);
}
