import type { ExerciseKind } from '../common/exercise';
import { localise } from '../common/language';
import { type CourseOptions, openCourse } from '../input/course/course';

export interface ListedExercise {
  id: string;
  title: string;
  topic?: string;
  kind: ExerciseKind;
  /** The functions that an answer exports. */
  exports: string[];
}

const EXPORTS: Record<ExerciseKind, string[]> = {
  sampler: ['sample'],
  inversion: ['sample'],
  rejection: ['propose', 'sample'],
  estimator: ['estimate'],
  function: [],
};

/** The exercises that the options pick, or else all that are known. */
export function list(options: CourseOptions = {}): ListedExercise[] {
  const { catalogue, chosenIds, say } = openCourse(options, true);
  return (chosenIds ?? catalogue.ids).map((id) => {
    const { title, topic, kind, formulas = [] } = catalogue.load(id).manifest;
    const names = [...EXPORTS[kind], ...formulas.map(({ name }) => name)];
    return { id, title: localise(title, say.language), topic, kind, exports: names };
  });
}
