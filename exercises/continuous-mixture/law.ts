import { continuous, type Law } from 'montegrade/laws';

export function law({ beta }: { beta: number }): Law {
  return continuous({
    low: 0,
    cdf: (x) => x / (x + beta),
    density: (x) => beta / (x + beta) ** 2,
  });
}
