import type { Note } from '../../common/results';
import type { SourceFile } from '../../common/source-file';

/** One student's work, read into memory. Plain data, so that it can go to another thread. */
export interface Work {
  /** The answers and what they import, sorted by path. */
  files: SourceFile[];
  /** By exercise id. An exercise with no file has no entry. */
  answers: Record<string, Answer>;
  /** About the submission as a whole. */
  notes: Note[];
  /** Why none of it could be read, such as a limit or a corrupt archive. */
  refusal?: Note;
}

export interface Answer {
  /** The `path` of one of the files. */
  path: string;
  /** What was assumed in choosing and reading it. */
  notes: Note[];
  /** Why the file, or one that it imports, could not be read. That file's `text` is empty. */
  refusal?: Note;
}

export interface Submission {
  id: string;
  name: string;
  email?: string;
  late: boolean;
  /** Where Moodle looks for this student's feedback in an uploaded zip. */
  feedbackFolder?: string;
  /** Reads the files, which is left until they are graded so that a class need not fit in memory. */
  read(exerciseIds: readonly string[]): Promise<Work>;
}
