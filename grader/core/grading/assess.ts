import type { Assigned, Exercise } from '../common/exercise';
import { once } from '../common/once';
import type { Source } from '../compiler/program';
import { isPadded, livenessOf } from '../repair/dead-code';
import { type DescribedRepair, describeRepair } from '../repair/describe';
import type { LanguageFault } from '../repair/habits/mend-habits';
import { QuickRunner } from '../repair/quick-runner';
import { readingOf } from '../repair/reading';
import { type Searchable, searchForRepair } from '../repair/search';
import type { Symptoms } from '../repair/symptoms';
import type { Substance } from '../repair/syntax/substance';
import type { Sandbox } from '../sandbox/sandbox';
import { statusOf } from '../verdict/score';
import type { Findings } from './findings';
import type { GradingContext } from './grade-answer';
import { type Run, runProgram } from './run-code';
import { type Allowance, allowanceFor } from './slow-answers';

/** An answer with its faults of language mended, if it has any. */
export interface Code {
  source: Source;
  run: Run;
  faults: LanguageFault[];
  substance?: Substance;
}

/** What a closer look at failing code shows. */
export interface Assessment {
  /** Those that the diagnosis rests on. For slow code they come from fewer draws. */
  findings: Findings;
  repair?: DescribedRepair;
  /** Present if the code was judged on fewer draws. */
  slow?: Allowance;
  /** Whether most of what it computes is never used. */
  isMostlyDead?: boolean;
}

// No small edit mends these.
const BEYOND_EDITS = ['syntax', 'missingExport', 'unfinished', 'forbiddenImport'];

/** Searches failing code for a repair, and judges it on fewer draws if it is slow. Undefined if it never ran. */
export async function assess(
  { source, run, faults }: Code,
  assigned: Assigned,
  sandbox: Sandbox,
  context: GradingContext,
): Promise<Assessment | undefined> {
  const { settings, host, say } = context;
  const { services } = host;
  const { exercise } = assigned;
  if (run.refusal) return undefined;
  const { findings, program } = run;
  if (!findings.failing) return { findings };
  const { symptoms } = findings.failing;
  const stop = symptoms.stopped ?? symptoms.formulaStopped;
  if (stop && BEYOND_EDITS.includes(stop.failure.kind)) return { findings };
  const outline = await services.compile({ kind: 'outline', ...readingOf(exercise, source) });
  if (!outline) return { findings };

  const key = await services.key(exercise.id);
  const searchable = (
    on: Exercise,
    seen: Symptoms,
    batchSizes?: Allowance['batchSizes'],
  ): Searchable => {
    const runner = new QuickRunner(outline.program, on, key, sandbox, `${settings.seed} search`);
    const liveness = once(() => livenessOf(outline, runner));
    const conditions = { ...settings, batchSizes, say };
    return {
      exercise: on,
      key,
      source,
      symptoms: seen,
      conditions,
      sandbox,
      services,
      outline,
      runner,
      liveness,
    };
  };
  const search = async (answer: Searchable): Promise<DescribedRepair | undefined> => {
    const repair = await searchForRepair(answer, !settings.searches);
    return repair && describeRepair(repair, source.files, faults);
  };

  const answer = searchable(exercise, symptoms);
  const failure = symptoms.stopped?.failure;
  const slow =
    failure && statusOf(failure) === 'timeout'
      ? await allowanceFor(outline, answer.runner, exercise.manifest, failure.kind === 'cpu')
      : undefined;
  // Code that does not end on every case may have a slip in its loop.
  const repair = slow?.isWhole ? undefined : await search(answer);
  if (repair) return { findings, repair };
  if (!slow)
    return { findings, isMostlyDead: settings.searches && isPadded(await answer.liveness()) };

  const { batchSizes } = slow;
  const fewer = { ...exercise, cases: exercise.cases.filter(({ id }) => id in batchSizes) };
  // A fault that whole batches showed before the time ran out needs no second look.
  const judged =
    symptoms.faults.length > 0
      ? findings
      : await runProgram(
          { ...assigned, exercise: fewer },
          program,
          { batchSizes, endsAtFailure: true },
          sandbox,
          { ...context, listener: undefined },
        );
  if (judged !== findings && judged.failing?.symptoms.stopped) return { findings };
  if (!judged.failing || !slow.isWhole) return { findings: judged, slow };
  const faulty = searchable(fewer, { ...judged.failing.symptoms, stopped: undefined }, batchSizes);
  return { findings: judged, slow, repair: await search(faulty) };
}
