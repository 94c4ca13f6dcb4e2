import { poisson, type Law } from 'montegrade/laws';

export function law({ lambda }: { lambda: number }): Law {
  return poisson(lambda);
}
