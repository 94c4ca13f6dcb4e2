import type { Counts, Target } from '../cells/target';
import type { Case } from '../course/exercise';
import type { CaseKey } from '../keys/key';
import type { Law } from '../laws/law';
import type { DrawBatch, EstimateBatch, Values } from '../sandbox/task';
import type { Finding } from './finding';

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
