import type { Exercise } from '../common/exercise';
import type { SourceFile } from '../common/source-file';
import { MATH_LIBRARY, type Source } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import type { Services } from '../host';
import { kindOf } from '../kinds/list';
import type { Compiling } from './grade-answer';

export interface AnswerFiles {
  exercise: Exercise;
  /** The answer, then what it imports. */
  files: SourceFile[];
}

/** Sets the compiler going on all of one student's answers, and asks for the key of each that compiles. */
export function compileAnswers(answers: AnswerFiles[], services: Services): Compiling[] {
  const sources = answers.map(({ exercise, files }): Source => {
    const { countsProposals } = kindOf(exercise.manifest).calling;
    return { files, libraries: [MATH_LIBRARY], countsProposals };
  });
  const programs = sources.map((source) => requestBuild(services, source));
  // Most of a type check is setting it up, so one check clears all the files that are clean.
  const together = Promise.all(programs).then((built) => {
    const sound = answers.filter((_, index) => !built[index].failure);
    const files = [...new Set(sound.flatMap((answer) => answer.files))];
    return sound.length > 1 ? services.compile({ kind: 'types', files }) : undefined;
  });
  return answers.map(({ exercise, files }, index) => {
    const key = programs[index].then((built) =>
      built.failure ? undefined : services.key(exercise.id),
    );
    const typeProblems = together.then(async (problems) => {
      const isClean = problems?.every(({ file }) => files.every(({ path }) => path !== file));
      if (isClean || (await programs[index]).failure) return [];
      // Checked alone, so that the wording cannot depend on which other answers were cached.
      return services.compile({ kind: 'types', files });
    });
    // A fault is reported by the answer that awaits the result.
    for (const pending of [programs[index], key, typeProblems]) pending.catch(() => {});
    return { source: sources[index], program: programs[index], typeProblems };
  });
}
