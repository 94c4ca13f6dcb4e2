import { lcg as correct, type Lcg } from '../solution';

export function lcg(generator: Lcg, n: number): number[] {
  return [generator.seed / generator.m, ...correct(generator, n - 1)];
}
