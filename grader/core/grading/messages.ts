import { sayRunFailure } from '../common/explain';
import { idOfPhrase } from '../common/names';
import type { CheckResult, Diagnosis, Note } from '../common/results';
import type { RunFailure } from '../common/run-failure';
import { firstSentence } from '../common/text';
import type { Say } from '../common/wording';
import type { TypeProblem } from '../compiler/program';
import { type Check, isPassed, LEVELS } from '../kinds/check';
import type { Kind } from '../kinds/kind';
import type { Observation } from '../kinds/observation';
import { OUTPUT_CAP } from '../sandbox/sandbox';
import type { CaseFailure, Examination } from '../verdict/run-cases';
import { statusOf } from '../verdict/score';

// The first few type errors usually cause the rest.
const MOST_TYPE_NOTES = 5;

const sixDigits = (value?: number): number | undefined =>
  Number.isFinite(value) ? Number(value!.toPrecision(6)) : undefined;

export function checkResultOf(
  check: Check,
  { label, secret }: Observation,
  kind: Kind,
  say: Say,
): CheckResult {
  const { id, criterion, sampleSize } = check;
  const passed = isPassed(check);
  const isTelling = secret && kind.revealingChecks.includes(id);
  const phrase = passed ? 'checks.passed' : secret ? 'checks.failedHidden' : `checks.${id}.failed`;
  return {
    id,
    case: label,
    criterion,
    passed,
    statistic: isTelling ? undefined : sixDigits(check.statistic),
    pValue: sixDigits(check.pValue),
    threshold: check.pValue === undefined ? undefined : LEVELS.confirm,
    sampleSize,
    message: say(phrase, check.data),
  };
}

export function runFailureDiagnosis(failure: RunFailure, say: Say, message?: string): Diagnosis {
  const id = idOfPhrase(failure.kind);
  return {
    id,
    message: message ?? sayRunFailure(failure, say),
    file: failure.file,
    line: failure.line,
  };
}

/** Text that the code made up on a hidden case could hold the parameters, so it is withheld. */
export function caseFailureDiagnosis(
  { failure, label, secret }: CaseFailure,
  file: string,
  say: Say,
  isSlipShown: boolean = false,
): Diagnosis {
  const isAboutCase = !['syntax', 'missingExport', 'unfinished'].includes(failure.kind);
  const hasOwnText = ['threw', 'wrongType', 'forbiddenImport'].includes(failure.kind);
  const whole = secret && hasOwnText ? say('mishaps.withheld') : sayRunFailure(failure, say);
  // The rest of these messages is a guess at the slip.
  const isSuperseded = isSlipShown && statusOf(failure) === 'timeout';
  const what = isSuperseded ? firstSentence(whole) : whole;
  const message = isAboutCase ? say('mishaps.onCase', { what, label, secret }) : what;
  return runFailureDiagnosis({ ...failure, file: failure.file ?? file }, say, message);
}

export function examinationNotes({ transcript, remarks }: Examination, say: Say): Note[] {
  const notes: Note[] = [];
  const add = (id: string, message: string): number => notes.push({ id, message });
  if (transcript.usedMathRandom) add('math-random', say('notes.mathRandom'));
  for (const { id, phrase, data } of remarks) add(id, say(phrase, data));
  if (transcript.output.length >= OUTPUT_CAP) {
    add('output-cut', say('notes.outputCut', { limit: OUTPUT_CAP }));
  }
  return notes;
}

export function typeNotes(problems: TypeProblem[] | undefined, say: Say): Note[] {
  if (problems === undefined) return [{ id: 'types-skipped', message: say('notes.typesSkipped') }];
  const notes = problems.slice(0, MOST_TYPE_NOTES).map(({ file, line, detail }): Note => {
    return { id: 'type-error', message: say('notes.typeError', { detail }), file, line };
  });
  const more = problems.length - notes.length;
  if (more > 0)
    notes.push({ id: 'more-type-errors', message: say('notes.moreTypeErrors', { more }) });
  return notes;
}
