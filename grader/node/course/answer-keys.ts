import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import type { Exercise } from '../../core/common/exercise';
import { oncePer } from '../../core/common/once';
import type { KnownMistake } from '../../core/grading/diagnose';
import type { ExerciseSummary } from '../../core/grading/summary';
import type { Key } from '../../core/kinds/key';
import { THOROUGH_FACTOR } from '../../core/kinds/stages';
import { SandboxQueue } from '../../core/sandbox/sandbox-queue';
import { behaviourOf } from '../../core/verdict/known-mistakes';
import { examine } from '../../core/verdict/run-cases';
import type { Settings } from '../../core/verdict/settings';
import { graderDigest, type Store } from '../host/cache';
import type { Compiler } from '../host/compiler-process';
import { connectUnder } from '../host/sandbox/child-connection';
import type { Isolation } from '../host/sandbox/isolation';
import { createWording } from '../host/wording';
import { buildKey, COURSE_LIMITS, KEY_SEED, keyWith } from './build-key';
import { SUMMARY_FILE } from './catalogue';
import { CourseCode } from './course-code';
import { readBehaviours } from './stored-behaviours';
import { readStoredCases } from './stored-keys';

const idOf = (exercise: Exercise): string => exercise.id;

/** Keys and mistake summaries, shipped or computed when first needed, and then kept, in memory and on disk. */
export class AnswerKeyCache {
  private readonly sandboxes: SandboxQueue;

  /** `jobs` is how many may be computed at once. */
  constructor(
    private readonly settings: Pick<Settings, 'withHidden' | 'thorough'>,
    private readonly compiler: Compiler,
    isolation: Isolation,
    private readonly store: Store,
    jobs: number,
  ) {
    this.sandboxes = new SandboxQueue(connectUnder(isolation), COURSE_LIMITS, jobs);
  }

  readonly key = oncePer(idOf, async (exercise: Exercise): Promise<Key> => {
    if (exercise.referenceFolder === undefined) return readSummary(exercise).key;
    const { withHidden, thorough } = this.settings;
    return this.store.remember(this.digest('key', exercise), () => {
      const shipped = thorough ? undefined : readStoredCases(exercise, withHidden);
      return shipped
        ? keyWith(shipped, new CourseCode(exercise, this.compiler), withHidden)
        : this.buildKey(exercise);
    });
  });

  readonly mistakes = oncePer(idOf, async (exercise: Exercise): Promise<KnownMistake[]> => {
    if (exercise.referenceFolder === undefined) return readSummary(exercise).mistakes;
    const shipped = readBehaviours(exercise, this.settings.withHidden);
    return (
      shipped ??
      this.store.remember(this.digest('mistakes', exercise), () => this.observeMistakes(exercise))
    );
  });

  async summary(exercise: Exercise): Promise<ExerciseSummary> {
    return {
      formatVersion: 1,
      key: await this.key(exercise),
      mistakes: await this.mistakes(exercise),
    };
  }

  /** Waits for what is being computed, so that no process is left behind. */
  finish(): Promise<void> {
    return this.sandboxes.finish();
  }

  private digest(what: string, exercise: Exercise): string {
    const { withHidden, thorough } = this.settings;
    return digestOf(what, graderDigest(), exercise.digest, withHidden, thorough);
  }

  /** Runs the reference, whatever is kept. */
  buildKey(exercise: Exercise): Promise<Key> {
    const { withHidden, thorough } = this.settings;
    const request = { exercise, withHidden, depth: thorough ? THOROUGH_FACTOR : 1 };
    return this.sandboxes.run((sandbox) => buildKey(request, this.compiler, sandbox));
  }

  /** Runs each known mistake, and keeps what it does. */
  async observeMistakes(exercise: Exercise): Promise<KnownMistake[]> {
    const key = await this.key(exercise);
    const code = new CourseCode(exercise, this.compiler);
    const say = createWording('en');
    const conditions = {
      seed: `${KEY_SEED} mistakes`,
      thorough: false,
      revealHiddenCases: true,
      say,
    };
    return this.sandboxes.run(async (sandbox) => {
      const mistakes: KnownMistake[] = [];
      for (const [name, hint] of Object.entries(exercise.hints)) {
        const program = await code.answer(`mistakes/${name}`);
        const { observations } = await examine(program, exercise, key, sandbox, conditions);
        if (observations.length > 0)
          mistakes.push({
            name,
            hint,
            credit: exercise.credits?.[name],
            behaviour: behaviourOf(observations, exercise.manifest),
          });
      }
      return mistakes;
    });
  }
}

function readSummary({ folder }: Exercise): ExerciseSummary {
  const file = join(folder, SUMMARY_FILE);
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as ExerciseSummary;
  } catch (error) {
    throw new UsageError('config.syntax', { file, reason: (error as Error).message });
  }
}
