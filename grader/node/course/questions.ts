import { dirname, resolve } from 'node:path';
import type { Question } from '../../core/common/assignment';
import { UsageError } from '../../core/common/errors';
import { localise } from '../../core/common/language';
import { isWindowsDevice } from '../../core/common/names';
import { renderMarkdown } from '../../core/report/statement';
import { type Course, DEFAULT_POINTS } from './course';
import { readText } from './read-config';
import { imageIn } from './statements';

// These mean something else in the overrides, or as the name of a file in a handout.
const RESERVED_IDS = ['total', 'late', 'retard', 'readme'];
const FILE_NAME = /^[^\n$]+\.md$/;

/** The data address of each picture of a text, by its path from the text. */
type Pictures = Map<string, string>;

/** The written questions of a course, in its language. `--only` picks exercises, and leaves them out. */
export function questionsOf(course: Course): (Question & { pictures: Pictures })[] {
  const { assignment, assignmentFile: file = '', catalogue, say } = course;
  const questions = course.isNarrowed ? [] : (assignment.questions ?? []);
  return questions.map(({ id, points = DEFAULT_POINTS, text }, index) => {
    const isRepeated = questions.findIndex((other) => other.id === id) < index;
    if (
      isRepeated ||
      catalogue.ids.includes(id) ||
      RESERVED_IDS.includes(id) ||
      isWindowsDevice(id)
    ) {
      throw new UsageError('config.questionIdTaken', { file, id });
    }
    const written = localise(text, say.language).trim();
    const source = FILE_NAME.test(written)
      ? resolve(dirname(file), written.replaceAll('\\', '/'))
      : undefined;
    const markdown = source === undefined ? written : readText(source).trim();
    const pictures: Pictures = new Map();
    const html = renderMarkdown(markdown, (path) => {
      const address = imageIn(dirname(source ?? file), path);
      // A path that leaves the folder and comes back would lead elsewhere in a handout.
      if (address && !path.includes('..')) pictures.set(decodeURIComponent(path), address);
      return address;
    });
    return { id, points, html, markdown, pictures };
  });
}

/** The ids of all the assignment's questions, whose files are answers even under `--only`. */
export const questionIdsOf = ({ assignment }: Pick<Course, 'assignment'>): string[] =>
  assignment.questions?.map(({ id }) => id) ?? [];
