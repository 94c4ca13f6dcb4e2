import { availableParallelism } from 'node:os';
import { UsageError } from '../../core/common/errors';
import { sayError } from '../../core/common/explain';
import { inParallel } from '../../core/common/in-parallel';
import type { Say } from '../../core/common/wording';
import { PUBLIC_SEED } from '../../core/verdict/settings';
import type { GradeOptions } from '../commands/options';
import { makePlan, openServices } from '../commands/plan';
import { type Soundness, verifyExercise } from '../commands/verify';
import { authoredIds, type Course, openCourse } from '../course/course';
import { RUN_FLAGS } from './flags';
import { EXIT, type Invocation, type Subcommand } from './subcommand';
import { colours, paragraph, print, printError } from './terminal';

type VerifyFlags = GradeOptions & { deep?: boolean };

export const verifyCommand: Subcommand<VerifyFlags> = {
  name: 'verify',
  flags: [...RUN_FLAGS, 'deep', 'noDeep'],
  async run(_operands, flags, invocation) {
    const course = openCourse(flags, true);
    const { say } = course;
    const ids = authoredIds(course);
    async function isSound(id: string): Promise<boolean> {
      const { problems, warnings } = await soundnessOf(id, course, flags, invocation);
      print(`${problems.length > 0 ? colours.red('✗') : colours.green('✓')} ${id}`);
      for (const problem of problems) print(paragraph(problem, 4));
      for (const text of warnings)
        print(colours.cyan(paragraph(say('terminal.note', { text }), 4)));
      return problems.length === 0;
    }
    const workers = Array.from({ length: flags.jobs ?? availableParallelism() }, () => isSound);
    const sound = (await inParallel(ids, workers)).filter(Boolean).length;
    print(colours.bold(say('verify.summary', { sound, count: ids.length })));
    return sound < ids.length ? EXIT.notPassed : EXIT.done;
  },
};

/** A manifest that is invalid, or a reference that does not run, makes that one exercise unsound. */
async function soundnessOf(
  id: string,
  course: Course,
  flags: VerifyFlags,
  { compiler }: Invocation,
): Promise<Soundness> {
  const { say } = course;
  const progress = stepPrinter(id, say);
  try {
    const seed = flags.seed ?? PUBLIC_SEED;
    const plan = makePlan(course, flags, { ids: [id], seed, withHidden: true });
    Object.assign(plan.settings, { revealHiddenCases: true, typeErrors: 'note', searches: false });
    const isDeep = flags.deep ?? course.catalogue.ownIds.includes(id);
    const options = { compiler, isDeep, onStep: progress.begin };
    return await verifyExercise(
      plan.assigned[0],
      plan,
      openServices(plan, [compiler]),
      say,
      options,
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { problems: [sayError(error, say)], warnings: [] };
  } finally {
    progress.end();
  }
}

// Most exercises are done before the first line. After it, a line now and then shows that work goes on.
const PROGRESS_SECONDS = { first: 3, between: 8 };

function stepPrinter(id: string, say: Say): { begin(step: string): void; end(): void } {
  const start = performance.now();
  let step = '';
  function report(): void {
    const seconds = Math.round((performance.now() - start) / 1000);
    printError(say('verify.progress', { id, step, seconds }));
    timer = setTimeout(report, 1000 * PROGRESS_SECONDS.between);
  }
  let timer = setTimeout(report, 1000 * PROGRESS_SECONDS.first);
  return { begin: (next) => void (step = next), end: () => clearTimeout(timer) };
}
