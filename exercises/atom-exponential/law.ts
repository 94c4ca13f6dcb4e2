import { constant, exponential, mixture, type Law } from 'montegrade/laws';

export function law({ weight, lambda }: { weight: number; lambda: number }): Law {
  return mixture([
    [weight, constant(0)],
    [1 - weight, exponential(lambda)],
  ]);
}
