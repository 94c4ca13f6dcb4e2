import type { Observation } from '../checks/observation';
import type { Criterion } from '../results/results';
import type { PhraseData } from '../system/usage-error';

/** A clause from templates/wording/diagnosis-seen.yaml, with the figures of one case. */
export interface Sight {
  key: string;
  figures?: PhraseData;
  /** Counted from 1, if the clause is about one coordinate of a vector. */
  coordinate?: number;
}

/** One cause, before it is put into words. */
export interface Clue {
  /** Names the kind of difference, and its advice in templates/wording/diagnosis.yaml. */
  id: string;
  /** The case that the figures come from. They are left out if it is secret. */
  on: Observation;
  seen: Sight[];
  /** For the advice, which is shown even for a secret case: names and kinds, never a figure. */
  terms?: PhraseData;
  /** For `wrong-candidates`: how they differ from the proposal law. */
  detail?: Clue;
  /** An exact function whose wrong value this clue already accounts for. */
  formula?: string;
}

/** A cause, and the criterion that it costs first. */
export interface Cause extends Clue {
  criterion: Criterion;
}

export function costing(criterion: Criterion, ...clues: (Clue | undefined)[]): Cause[] {
  return clues.flatMap((clue) => (clue ? [{ ...clue, criterion }] : []));
}
