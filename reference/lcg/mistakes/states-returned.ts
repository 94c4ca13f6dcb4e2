import { lcg as correct, type Lcg } from '../solution';

export function lcg(generator: Lcg, n: number): number[] {
  return correct(generator, n).map((u) => Math.round(u * generator.m));
}
