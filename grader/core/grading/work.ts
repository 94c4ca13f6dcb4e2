import type { Note } from '../common/results';
import type { SourceFile } from '../common/source-file';

/** One student's work, read into memory. Plain data, so that it can go to another thread. */
export interface Work {
  /** The answers and what they import, sorted by path. */
  files: SourceFile[];
  /** By exercise id. An exercise with no file has no entry. */
  answers: Record<string, Answer>;
  /** The answers to written questions, by id. A question with no answer has no entry. */
  written?: Record<string, Writing>;
  /** About the submission as a whole. */
  notes: Note[];
  /** Why none of it could be read, such as a limit or a corrupt archive. */
  refusal?: Note;
  /** Why the student may have done work that is not here. They then get no mark, and not a zero. */
  doubt?: Note;
}

export interface Answer {
  /** The `path` of one of the files. */
  path: string;
  /** What was assumed in choosing and reading it. */
  notes: Note[];
  /** The other files that could be the answer. */
  otherFiles?: string[];
  /** The instructor chose this file. */
  isChosen?: true;
  /** Why the file, or one that it imports, could not be read. That file's `text` is empty. */
  refusal?: Note;
}

export interface Writing {
  /** Markdown with TeX. */
  text: string;
  /** Its pictures and documents, each with a data address if it can be shown. */
  files: { path: string; address?: string }[];
}
