import type { Manifest } from '../common/exercise';
import { isFailed } from '../kinds/check';
import { kindOf } from '../kinds/list';
import type { Examination } from '../verdict/run-cases';
import { lossOf } from './screening';

/** Something that the answer loses, and a case on which it does. */
export interface Fault {
  loss: string;
  caseId: string;
  formula?: string;
}

/** What the search needs to know of how an answer failed. */
export interface Symptoms extends Pick<Examination, 'stopped' | 'formulaStopped'> {
  /** One for each failed check. */
  faults: Fault[];
  /** How many cases it ran to their end. */
  finishedCases: number;
  skipsMethod: boolean;
  /** The parameters that the diagnosis points at. */
  suspects: string[];
}

export function symptomsOf(
  { observations, stopped, formulaStopped }: Examination,
  manifest: Manifest,
  suspects: string[],
): Symptoms {
  const faults = observations.flatMap(({ checks, case: entry }) =>
    checks.filter(isFailed).map((check): Fault => {
      const formula = check.criterion === 'formulas' ? String(check.data.name) : undefined;
      return { loss: lossOf(check), caseId: entry.id, formula };
    }),
  );
  const skipsMethod =
    !stopped && !formulaStopped && kindOf(manifest).approachOf(observations) === 'otherMethod';
  const finishedCases = observations.length;
  return { stopped, formulaStopped, faults, finishedCases, skipsMethod, suspects };
}
