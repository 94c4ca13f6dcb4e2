import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { graderDigest } from '../cache/grader-digest';
import type { Store } from '../cache/store';
import type { Compiler } from '../compile/compiler';
import { SUMMARY_FILE } from '../course/catalogue';
import type { Exercise } from '../course/exercise';
import { behaviourOf } from '../diagnosis/behaviour';
import type { KnownMistake } from '../diagnosis/diagnose';
import { examine } from '../judge/examine';
import { THOROUGH_FACTOR } from '../judge/stages';
import { buildKey, COURSE_LIMITS, KEY_SEED } from '../keys/build-key';
import { CourseCode } from '../keys/course-code';
import type { Key } from '../keys/key';
import type { Isolation } from '../sandbox/isolation';
import { withSandbox } from '../sandbox/sandbox';
import { digestOf } from '../system/digest';
import { oncePer } from '../system/once';
import { UsageError } from '../system/usage-error';
import { createWording } from '../wording/wording';
import type { Settings } from './settings';

/** What a handout holds in place of an exercise's reference folder. */
export interface Summary {
  formatVersion: 1;
  key: Key;
  mistakes: KnownMistake[];
}

const idOf = (exercise: Exercise): string => exercise.id;

/** Keys and mistake summaries, computed when first needed and then kept, in memory and on disk. */
export class Keyring {
  constructor(
    private readonly settings: Pick<Settings, 'withHidden' | 'thorough'>,
    private readonly compiler: Compiler,
    private readonly isolation: Isolation,
    private readonly store: Store,
  ) {}

  readonly key = oncePer(idOf, async (exercise: Exercise): Promise<Key> => {
    if (exercise.referenceFolder === undefined) return readSummary(exercise).key;
    const { withHidden, thorough } = this.settings;
    const request = { exercise, withHidden, depth: thorough ? THOROUGH_FACTOR : 1 };
    return this.store.remember(this.digest('key', exercise), () =>
      withSandbox(this.isolation, COURSE_LIMITS, (sandbox) =>
        buildKey(request, this.compiler, sandbox),
      ),
    );
  });

  readonly mistakes = oncePer(idOf, async (exercise: Exercise): Promise<KnownMistake[]> => {
    if (exercise.referenceFolder === undefined) return readSummary(exercise).mistakes;
    return this.store.remember(this.digest('mistakes', exercise), () =>
      this.observeMistakes(exercise),
    );
  });

  async summary(exercise: Exercise): Promise<Summary> {
    return {
      formatVersion: 1,
      key: await this.key(exercise),
      mistakes: await this.mistakes(exercise),
    };
  }

  private digest(what: string, exercise: Exercise): string {
    const { withHidden, thorough } = this.settings;
    return digestOf(what, graderDigest(), exercise.digest, withHidden, thorough);
  }

  private async observeMistakes(exercise: Exercise): Promise<KnownMistake[]> {
    const key = await this.key(exercise);
    const code = new CourseCode(exercise, this.compiler);
    const say = createWording('en');
    const conditions = {
      seed: `${KEY_SEED} mistakes`,
      thorough: false,
      revealHiddenCases: true,
      say,
    };
    return withSandbox(this.isolation, COURSE_LIMITS, async (sandbox) => {
      const mistakes: KnownMistake[] = [];
      for (const [name, hint] of Object.entries(exercise.hints)) {
        const program = await code.answer(`mistakes/${name}`);
        const { observations } = await examine(program, exercise, key, sandbox, conditions);
        if (observations.length > 0)
          mistakes.push({ name, hint, behaviour: behaviourOf(observations) });
      }
      return mistakes;
    });
  }
}

function readSummary({ folder }: Exercise): Summary {
  const file = join(folder, SUMMARY_FILE);
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Summary;
  } catch (error) {
    throw new UsageError('config.syntax', { file, reason: (error as Error).message });
  }
}
