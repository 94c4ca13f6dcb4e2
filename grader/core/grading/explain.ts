import { diffOf, REPAIR_ID } from '../common/diff';
import type { Manifest } from '../common/exercise';
import { flag } from '../common/notes';
import type { Diagnosis, LineEdit, Slip } from '../common/results';
import type { Source } from '../compiler/program';
import {
  type DescribedRepair,
  editsFrom,
  languageDiagnosis,
  slipDiagnosis,
} from '../repair/describe';
import type { LanguageFault } from '../repair/habits/mend-habits';
import type { Settings } from '../verdict/settings';
import type { Assessment, Code } from './assess';
import { diagnose } from './diagnose';
import type { Findings } from './findings';
import type { Graded, GradingContext } from './grade-answer';
import { meritOf, unrunMerit } from './merit';
import { caseFailureDiagnosis, runFailureDiagnosis } from './messages';

/** Adds the diagnosis, the repair and the merit to the verdict on an answer as it was handed in. */
export function explained(
  asHandedIn: Graded,
  original: Source,
  code: Code,
  assessment: Assessment | undefined,
  manifest: Manifest,
  context: GradingContext,
): Graded {
  const { settings, say } = context;
  const { source, run, substance } = code;
  const { findings, repair, slow } = assessment ?? {};
  const faults = [...code.faults, ...(repair?.faults ?? [])];
  const isMended = source !== original || !!repair?.faults.length;
  const isRight = !!repair || run.findings?.mark.status === 'pass';
  const edits = editsFrom(original.files, source.files, repair?.edits ?? []);
  const rest = run.refusal
    ? [runFailureDiagnosis(run.refusal, say)]
    : diagnosisOf(assessment!, run.findings, source.files[0].path, context);
  const whenMended = rest.length > 0 ? 'habits.mendedWrong' : 'habits.mendedRight';
  // A sampler that is named as absent is what the engine's own message is about.
  const isTold = !isMended && faults.length > 0 && !!run.findings;
  const diagnosis = [
    ...languageDiagnosis(faults, say),
    ...(isMended ? [{ id: 'mended', message: say(whenMended) }] : []),
    ...(isTold ? rest.filter(({ id }) => id !== 'threw') : rest),
    ...(isRight && settings.hints === 'fix'
      ? [{ id: REPAIR_ID, message: diffOf(edits).join('\n') }]
      : []),
  ];

  const borrowsSampler = faults.some(({ id }) => id === 'borrowed');
  const notes = [
    // The type checker's notes would tell the same faults again, in its own words.
    ...asHandedIn.result.notes.filter(({ id }) => faults.length === 0 || !/type-error/.test(id)),
    ...(slow && !findings!.failing ? [flag(say, 'slips.slowReview')] : []),
    ...(borrowsSampler ? [flag(say, 'habits.borrowedReview')] : []),
  ];
  // The tests and the pictures are those that the diagnosis speaks of.
  const shown = rest.length > 0 ? findings : undefined;
  const result = {
    ...asHandedIn.result,
    checks: shown?.checks ?? asHandedIn.result.checks,
    diagnosis,
    notes,
    slip: isRight ? slipOf(faults, repair, edits, settings) : undefined,
  };
  const merit = assessment
    ? meritOf(assessment, substance, manifest)
    : unrunMerit(result, substance, manifest);
  const isExcluded =
    run.refusal?.kind === 'typeError' || (rest[0]?.id === 'unfinished' && result.score === 0);
  const hasLanguageFaults = isMended && faults.some(({ id }) => id !== 'borrowed');
  return {
    result,
    pictures: shown?.pictures ?? asHandedIn.pictures,
    merit: isExcluded ? undefined : { ...merit, hasLanguageFaults, borrowsSampler },
  };
}

/** What is said of failing code, besides its faults of language. */
function diagnosisOf(
  { findings, repair, slow }: Assessment,
  original: Findings,
  file: string,
  { settings: { hints }, say }: GradingContext,
): Diagnosis[] {
  const isShown = !!repair && hints !== 'none';
  // The habit that the repair mends is the whole cause.
  if (repair?.slips.length === 0 || !original.failing) return [];
  const { causes, symptoms } = findings.failing ?? {};
  const facts = repair && { edits: repair.slips.length + repair.faults.length, isShown };
  const diagnosis = causes ? diagnose(causes, facts) : [];
  const stop = slow
    ? original.failing.symptoms.stopped
    : (symptoms!.stopped ?? symptoms!.formulaStopped);
  if (stop) diagnosis.push(caseFailureDiagnosis(stop, file, say, isShown || !!slow));
  if (slow) {
    const draws = Math.min(...Object.values(slow.batchSizes));
    const data = {
      isRight: !findings.failing,
      isWhole: slow.isWhole,
      draws,
      hasLine: !!slow.place,
    };
    diagnosis.push({ id: 'slow', message: say('slips.slow', data), file, ...slow.place });
  }
  return isShown ? [...diagnosis, ...slipDiagnosis(repair, say)] : diagnosis;
}

/** The record of an answer that is right once mended or repaired. */
function slipOf(
  faults: LanguageFault[],
  repair: DescribedRepair | undefined,
  edits: LineEdit[],
  { keepsEdits }: Settings,
): Slip {
  const { slips = [], alternative = [] } = repair ?? {};
  const places = [
    ...slips,
    ...[alternative].flat(),
    ...faults.flatMap(({ file, lines }) => lines.map((line) => ({ file, line }))),
  ];
  const lines = [...new Set(places.map(({ line }) => line))].sort((left, right) => left - right);
  return { ...places[0], lines, edits: keepsEdits ? edits : undefined };
}
