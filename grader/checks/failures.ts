import type { Finding } from './finding';
import type { Observation } from './observation';

/** The first failed finding among these checks. */
export function failureOf({ findings }: Observation, ...checks: string[]): Finding | undefined {
  return findings.find(({ id, passed }) => !passed && checks.includes(id));
}

export function fails({ findings }: Observation): boolean {
  return findings.some(({ passed }) => !passed);
}

/** The first observation on which one of these checks failed, with its finding. */
export function firstFailure(
  observations: Observation[],
  ...checks: string[]
): { on: Observation; data: Finding['data'] } | undefined {
  const on = observations.find((observation) => failureOf(observation, ...checks));
  return on && { on, data: failureOf(on, ...checks)!.data };
}

/** The checks that say the draws fall in the wrong places, whatever their order. */
export const FIT_CHECKS = [
  'support',
  'ks',
  'reference',
  'chi-square',
  'moments',
  'tails',
  'joint',
  'stratified',
];
