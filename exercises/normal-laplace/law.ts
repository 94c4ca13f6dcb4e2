import { laplace, normal, type Law } from 'montegrade/laws';

export function law(): Law {
  return normal(0, 1);
}

export function proposal({ a }: { a: number }): Law {
  return laplace(a);
}
