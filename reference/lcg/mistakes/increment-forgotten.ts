import { lcg as correct, type Lcg } from '../solution';

export function lcg(generator: Lcg, n: number): number[] {
  return correct({ ...generator, c: 0 }, n);
}
