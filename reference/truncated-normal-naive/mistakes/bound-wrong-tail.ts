import { normalCdf } from 'montegrade/math';
import { type Params } from '../solution';

export { propose, sample } from '../solution';

export function bound({ mu, sigma, b }: Params): number {
  return 1 / normalCdf((b - mu) / sigma);
}
