import { integers, type Law } from 'montegrade/laws';

export function law({ n }: { n: number }): Law {
  return integers(0, n - 1, () => 1 / n);
}
