import type { Manifest } from '../common/exercise';
import type { ExerciseResult } from '../common/results';
import type { Say } from '../common/wording';
import type { LawFile } from '../kinds/case-laws';
import { formulaPictures } from '../kinds/formulas/pictures';
import { kindOf, weightsOf } from '../kinds/list';
import { fails, meets, type Observation } from '../kinds/observation';
import type { Picture } from '../kinds/shared/plots/picture';
import { type Symptoms, symptomsOf } from '../repair/symptoms';
import type { Examination } from '../verdict/run-cases';
import { goalResultOf, type Mark, statusOf } from '../verdict/score';
import {
  findCauses,
  type KnownMistake,
  suspectsOf,
  wordCauses,
  type WordedCauses,
} from './diagnose';
import { checkResultOf, examinationNotes } from './messages';

/** All that grading needs of an examination, as plain data and without the draws. */
export interface Findings extends Pick<ExerciseResult, 'checks' | 'notes' | 'output'> {
  mark: Mark;
  pictures: Picture[];
  /** Absent from an answer that passes. */
  failing?: {
    symptoms: Symptoms;
    causes?: WordedCauses;
    /** Whether its values are right on every case, and it fails for something else. */
    keepsLaw: boolean;
  };
}

export interface FindingsContext {
  manifest: Manifest;
  lawFile: LawFile;
  say: Say;
  mistakes(): Promise<KnownMistake[]>;
}

export async function findingsOf(
  examination: Examination,
  mark: Mark,
  context: FindingsContext,
): Promise<Findings> {
  const { manifest, say } = context;
  const { observations, transcript } = examination;
  return {
    mark: { ...mark, goal: goalResultOf(examination, manifest, say) },
    checks: observations.flatMap((observation) =>
      observation.checks.map((check) => checkResultOf(check, observation, kindOf(manifest), say)),
    ),
    notes: examinationNotes(examination, say),
    output: transcript.output || undefined,
    pictures: picturesOf(manifest, observations),
    failing: mark.status === 'pass' ? undefined : await howItFails(examination, context),
  };
}

async function howItFails(
  examination: Examination,
  { manifest, lawFile, say, mistakes }: FindingsContext,
): Promise<Findings['failing']> {
  const { observations, stopped } = examination;
  // A time-out, or a run failure on a hidden case, says little, so what failed before it is explained first.
  const saysLittle = !!stopped && (stopped.secret || statusOf(stopped.failure) === 'timeout');
  const isExplained = (!stopped || saysLittle) && observations.some(fails);
  const found = isExplained ? findCauses(observations, manifest, lawFile) : undefined;
  const causes = found && wordCauses(found, { manifest, mistakes: await mistakes(), say });
  const symptoms = symptomsOf(examination, manifest, {
    suspects: found ? suspectsOf(found) : [],
    isKnownMistake: !!causes?.match?.isAll && !examination.formulaStopped,
  });
  const ofValues = weightsOf(manifest).filter(({ criterion }) =>
    /^(law|estimate)$/.test(criterion),
  );
  const keepsLaw =
    !stopped &&
    symptoms.simulates &&
    ofValues.length > 0 &&
    ofValues.every(({ criterion }) => observations.every((one) => meets(one, criterion)));
  return { symptoms, causes, keepsLaw };
}

/**
 * Whether the findings hold for every answer that differs only in comments, spacing and types.
 * A run failure names a line, and what is printed may quote the code or its stack.
 */
export function isOfCodeAlone({ output, failing }: Findings): boolean {
  return !output && !failing?.symptoms.stopped && !failing?.symptoms.formulaStopped;
}

/** The pictures of one answer, the leading one first. A secret case is never drawn. */
export function picturesOf(manifest: Manifest, observations: Observation[]): Picture[] {
  const open = observations.filter((observation) => !observation.secret);
  const drawn = manifest.formulas?.find((formula) => formula.picture);
  return drawn ? formulaPictures(open, drawn) : kindOf(manifest).pictures(open);
}
