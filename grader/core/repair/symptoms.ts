import type { Manifest } from '../common/exercise';
import { isFailed } from '../kinds/check';
import type { Approach } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import type { Examination } from '../verdict/run-cases';
import { lossOf } from './judge';

/** Something that the answer loses, and a case on which it does. */
export interface Fault {
  loss: string;
  caseId: string;
  formula?: string;
  /** Whether the first batch left no doubt of it. */
  isPlain?: boolean;
}

/** What the search needs to know of how an answer failed. */
export interface Symptoms extends Pick<Examination, 'stopped' | 'formulaStopped'> {
  /** One for each failed check. */
  faults: Fault[];
  /** How many cases it ran to their end. */
  finishedCases: number;
  /** By its values alone. Absent if it stopped. */
  approach?: Approach;
  /** False for a constant, a private generator, a known value or a chain that never moves. */
  simulates: boolean;
  /** Whether it behaves like a known mistake, and has no other fault. */
  isKnownMistake: boolean;
  /** The parameters that the diagnosis points at. */
  suspects: string[];
}

// Over 9σ in one batch: the same fault cannot then get through a screening, which stops at 3.3σ.
const PLAIN_LEVEL = 1e-20;

export function symptomsOf(
  { observations, stopped, formulaStopped }: Examination,
  manifest: Manifest,
  diagnosed: Pick<Symptoms, 'suspects' | 'isKnownMistake'>,
): Symptoms {
  const kind = kindOf(manifest);
  const faults = observations.flatMap(({ checks, case: entry }) =>
    checks.filter(isFailed).map((check): Fault => {
      const formula = check.criterion === 'formulas' ? String(check.data.name) : undefined;
      const isPlain = !!formula || (check.screenPValue ?? check.pValue ?? 1) < PLAIN_LEVEL;
      return { loss: lossOf(check), caseId: entry.id, formula, isPlain };
    }),
  );
  return {
    stopped,
    formulaStopped,
    faults,
    finishedCases: observations.length,
    approach: stopped ? undefined : kind.approachOf(observations),
    simulates: !!stopped || kind.isSimulation(observations),
    ...diagnosed,
  };
}
