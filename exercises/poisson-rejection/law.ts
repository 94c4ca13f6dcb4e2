import { geometric, poisson, type Law } from 'montegrade/laws';

export function law({ lambda }: { lambda: number }): Law {
  return poisson(lambda);
}

export function proposal({ lambda }: { lambda: number }): Law {
  return geometric(1 - lambda, 0);
}
