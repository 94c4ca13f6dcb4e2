import { availableParallelism } from 'node:os';
import type { Course } from '../course/course';
import type { Exercise } from '../course/exercise';
import type { Summary } from '../grading/keyring';
import { PUBLIC_SEED } from '../grading/settings';
import type { VendorOptions } from '../run/options';
import { makePlan } from '../run/plan';
import { openServices } from '../run/shared-services';
import { UsageError } from '../system/usage-error';

export interface Summarised {
  exercise: Exercise;
  points: number;
  summary: Summary;
}

/** Runs the references and known mistakes, so that their behaviour can travel without their code. */
export async function summarise(
  course: Course,
  options: VendorOptions,
  withHidden: boolean,
): Promise<Summarised[]> {
  const { catalogue, chosenIds, assignment } = course;
  const ids = chosenIds ?? (catalogue.ownIds.length > 0 ? catalogue.ownIds : catalogue.ids);
  // That setting is about students' code, and only the instructor's runs here.
  const trusted = { ...course, assignment: { ...assignment, requireIsolation: false } };
  const plan = makePlan(trusted, options, { ids, seed: PUBLIC_SEED, withHidden });
  const services = openServices(plan);
  const waiting = [...plan.assigned.entries()];
  const summarised: Summarised[] = [];
  let done = 0;
  async function lane(): Promise<void> {
    try {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const [index, { exercise, points }] = next;
        const summary = await services.keyring.summary(exercise);
        refuseReferenceCode(exercise, summary);
        summarised[index] = { exercise, points, summary };
        options.onSummary?.({ id: exercise.id, done: ++done, total: ids.length });
      }
    } finally {
      waiting.length = 0;
    }
  }
  const outcomes = await Promise.allSettled(Array.from({ length: availableParallelism() }, lane));
  await services.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return summarised;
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
