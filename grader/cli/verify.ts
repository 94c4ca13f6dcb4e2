import { availableParallelism } from 'node:os';
import { type Verdict, verifyExercise } from '../authoring/verify';
import { authoredIds, type Course, openCourse } from '../course/course';
import { sayError } from '../grading/messages';
import { PUBLIC_SEED } from '../grading/settings';
import type { GradeOptions } from '../run/options';
import { makePlan } from '../run/plan';
import { openServices } from '../run/shared-services';
import { inLanes } from '../system/in-lanes';
import { UsageError } from '../system/usage-error';
import { colours } from './colours';
import { RUN_FLAGS } from './flags';
import { EXIT, type Invocation, type Subcommand } from './subcommand';
import { paragraph, print } from './terminal';

export const verifyCommand: Subcommand<GradeOptions> = {
  name: 'verify',
  flags: RUN_FLAGS,
  async run(_operands, flags, invocation) {
    const course = openCourse(flags, true);
    const { say } = course;
    const ids = authoredIds(course);
    async function isSound(id: string): Promise<boolean> {
      const { problems, warnings } = await verdictOn(id, course, flags, invocation);
      print(`${problems.length > 0 ? colours.red('✗') : colours.green('✓')} ${id}`);
      for (const problem of problems) print(paragraph(problem, 4));
      for (const text of warnings)
        print(colours.cyan(paragraph(say('terminal.note', { text }), 4)));
      return problems.length === 0;
    }
    const lanes = Array.from({ length: flags.jobs ?? availableParallelism() }, () => isSound);
    const sound = (await inLanes(ids, lanes)).filter(Boolean).length;
    print(colours.bold(say('verify.summary', { sound, count: ids.length })));
    return sound < ids.length ? EXIT.notPassed : EXIT.done;
  },
};

/** A manifest that is invalid, or a reference that does not run, makes that one exercise unsound. */
async function verdictOn(
  id: string,
  course: Course,
  flags: GradeOptions,
  { compiler }: Invocation,
): Promise<Verdict> {
  const { say } = course;
  try {
    const seed = flags.seed ?? PUBLIC_SEED;
    const plan = makePlan(course, flags, { ids: [id], seed, withHidden: true });
    Object.assign(plan.settings, { revealHiddenCases: true, typeErrors: 'note' });
    return await verifyExercise(plan.assigned[0], plan, openServices(plan, [compiler]), say);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { problems: [sayError(error, say)], warnings: [] };
  }
}
