import type { Case } from '../common/exercise';
import type { DrawBatch, EstimateBatch, Values } from '../sandbox/task';
import type { Counts, Target } from '../statistics/cells/target';
import type { Law } from '../statistics/laws/law';
import type { Finding } from './check';
import type { CaseKey } from './key';

/** All that was seen of one answer on one case: what diagnoses and pictures are made from. */
export interface Observation {
  case: Case;
  label: string;
  /** Nothing that depends on the parameters may reach the student, in words or in pictures. */
  secret: boolean;
  key: CaseKey;
  findings: Finding[];
  /** What the answer's exact functions returned, by name. */
  formulas: Record<string, Values>;
  draws?: DrawObservation;
  estimates?: EstimateObservation;
}

export interface DrawObservation {
  law?: Law;
  proposal?: Law;
  /** The first batch: 100,000 draws for most exercises. */
  first: DrawBatch;
  /** The exact target if there is one, else the reference's. */
  target: Target;
  /** On `target`, from the last stage that ran. Its size is 0 if a draw was impossible. */
  counts: Counts;
  /** For a one-uniform sampler: stratified draws counted on `target`, which are far more precise. */
  stratified?: Counts;
}

export interface EstimateObservation {
  /** The first batch of replicates at the key's n, and at four times that. */
  atN: EstimateBatch;
  atFourN: EstimateBatch;
}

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
