import { gamma, type Law } from 'montegrade/laws';

export function law({ shape, rate }: { shape: number; rate: number }): Law {
  return gamma(shape, rate);
}
