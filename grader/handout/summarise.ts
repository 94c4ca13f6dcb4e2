import { availableParallelism } from 'node:os';
import { type Assigned, authoredIds, type Course } from '../course/course';
import type { Exercise } from '../course/exercise';
import type { Summary } from '../grading/keyring';
import { PUBLIC_SEED } from '../grading/settings';
import type { VendorOptions } from '../run/options';
import { makePlan } from '../run/plan';
import { openServices } from '../run/shared-services';
import { inLanes } from '../system/in-lanes';
import { UsageError } from '../system/usage-error';

export interface Summarised extends Assigned {
  summary: Summary;
}

/** Runs the references and known mistakes, so that their behaviour can travel without their code. */
export async function summarise(
  course: Course,
  options: VendorOptions,
  withHidden: boolean,
): Promise<Summarised[]> {
  const { assignment } = course;
  const ids = authoredIds(course);
  // That setting is about students' code, and only the instructor's runs here.
  const trusted = { ...course, assignment: { ...assignment, requireIsolation: false } };
  const plan = makePlan(trusted, options, { ids, seed: PUBLIC_SEED, withHidden });
  const services = openServices(plan);
  let done = 0;
  async function work({ exercise, points }: Assigned): Promise<Summarised> {
    const summary = await services.keyring.summary(exercise);
    refuseReferenceCode(exercise, summary);
    options.onSummary?.({ id: exercise.id, done: ++done, total: ids.length });
    return { exercise, points, summary };
  }
  const lanes = Array.from({ length: availableParallelism() }, () => work);
  return inLanes(plan.assigned, lanes).finally(services.close);
}

/** A key holds law.ts and functions.ts compiled, along with whatever they import. */
function refuseReferenceCode({ id }: Exercise, { key }: Summary): void {
  for (const program of [key.laws, key.functions.public]) {
    const secret = program?.modules.find(({ path }) => path.startsWith('reference/'));
    if (!secret) continue;
    throw new UsageError('handout.importsReference', {
      id,
      file: program!.entry,
      secret: secret.path,
    });
  }
}
