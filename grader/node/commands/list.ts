import type { ExerciseKind } from '../../core/common/exercise';
import { localise } from '../../core/common/language';
import { kindOf } from '../../core/kinds/list';
import { type CourseOptions, openCourse } from '../course/course';

export interface ListedExercise {
  id: string;
  title: string;
  topic?: string;
  kind: ExerciseKind;
  /** From 1 to 3. */
  difficulty?: number;
  /** The functions that an answer exports. */
  exports: string[];
}

/** The exercises that the options pick, or else all that are known. */
export function list(options: CourseOptions = {}): ListedExercise[] {
  const { catalogue, chosenIds, say } = openCourse(options, true);
  return (chosenIds ?? catalogue.ids).map((id) => {
    const { title, topic, kind, difficulty, formulas = [] } = catalogue.load(id).manifest;
    const names = [...kindOf({ kind }).exports, ...formulas.map(({ name }) => name)];
    return { id, title: localise(title, say.language), topic, kind, difficulty, exports: names };
  });
}
