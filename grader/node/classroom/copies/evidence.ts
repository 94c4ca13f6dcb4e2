import { join } from 'node:path';
import { digestOf } from '../../../core/common/digest';
import { orNothing } from '../../../core/common/errors';
import type { Exercise } from '../../../core/common/exercise';
import type { Evidence, ExerciseResult } from '../../../core/common/results';
import type { SourceFile } from '../../../core/common/source-file';
import { visible } from '../../../core/common/text';
import { withImports } from '../../../core/compiler/resolve-import';
import type { Work } from '../../../core/grading/work';
import { readTextFile } from '../../host/decode-text';
import { tokensOf } from './tokens';

// Counted beyond the starter's. A textbook loop, such as Knuth's for the Poisson law, takes up to
// 45 tokens, and students who follow one lecture may write it alike.
const LEAST_COPIED_TOKENS = 50;

// Several times a usual answer. It bounds what a large class keeps in memory.
const MOST_CHARACTERS = 6000;
const MOST_OTHER_FILES = 10;

/** Gives what the review page needs of an answer to this exercise, if it needs anything. */
export function evidenceCollector(
  exercise: Exercise,
): (result: ExerciseResult, work: Work) => Evidence | undefined {
  const textIn = (folder: string | undefined, name: string): string =>
    (folder && orNothing(() => readTextFile(join(folder, name)))) ?? '';
  // An answer keeps all of its starter but the lines that stand for the work to do.
  const starter = textIn(exercise.folder, 'starter.ts').replace(/throw new Error\(.*/g, '');
  const starterLength = tokensOf(starter).length;
  const solution = digestOf(tokensOf(textIn(exercise.referenceFolder, 'solution.ts')));

  return (result, work) => {
    const answer = work.files.find(({ path }) => path === result.file);
    if (!answer) return undefined;
    const files = withImports(work.files, answer);
    const tokens = files.flatMap(({ text }) => tokensOf(text));
    const isLong = tokens.length - starterLength >= LEAST_COPIED_TOKENS;
    const digest = isLong ? digestOf(tokens) : undefined;
    const passed = result.status === 'pass';
    const isSolution = passed && digest === solution;
    if (passed && !isSolution && !result.notes.some(({ review }) => review)) return undefined;
    const shown = files.find(({ path }) => path === result.slip?.file) ?? answer;
    return {
      code: excerptOf(shown),
      otherFiles: work.answers[result.id].otherFiles?.slice(0, MOST_OTHER_FILES),
      ...(isSolution && { isSolution }),
      ...(!passed && digest && { tokenDigest: digest.slice(0, 20) }),
    };
  };
}

/** Equal for two answers whose files have the same text. Nothing if there is no answer. */
export function workDigestOf(result: ExerciseResult, work: Work): string | undefined {
  const answer = work.files.find(({ path }) => path === result.file);
  const texts = answer && withImports(work.files, answer).map(({ text }) => text);
  // Only one student's answers to one exercise are compared, so a short digest will do.
  return texts && digestOf(texts).slice(0, 10);
}

function excerptOf({ path, text }: SourceFile): Evidence['code'] {
  const whole = text.trimEnd();
  const kept = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
  return { path, text: visible(kept) };
}
