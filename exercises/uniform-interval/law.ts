import { uniform, type Law } from 'montegrade/laws';

export function law({ a, b }: { a: number; b: number }): Law {
  return uniform(a, b);
}
