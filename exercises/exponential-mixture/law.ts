import { exponential, mixture, type Law } from 'montegrade/laws';

export function law({ alpha, a, b }: { alpha: number; a: number; b: number }): Law {
  return mixture([
    [alpha, exponential(a)],
    [1 - alpha, exponential(b)],
  ]);
}
