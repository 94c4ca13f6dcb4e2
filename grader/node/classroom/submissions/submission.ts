import type { Note } from '../../../core/common/results';
import type { SourceFile } from '../../../core/common/source-file';
import type { Say } from '../../../core/common/wording';
import type { Folder, Item } from './tree';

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

/** The file that the instructor wants graded, by exercise id. */
export type ChosenFiles = ReadonlyMap<string, string>;

export type Layout = 'folders' | 'moodle' | 'canvas' | 'gradescope' | 'brightspace' | 'blackboard';

export interface Submission {
  id: string;
  name: string;
  email?: string;
  /** A user name that the download gives beside the id. */
  login?: string;
  /** The system whose download gave the id and the name. Absent for a folder named by hand. */
  origin?: Layout;
  late: boolean;
  /** Shared by the members of a group, where the download makes a student of each. */
  groupId?: string;
  /** Such as `2026-10-05T09:04:00`. With no offset, it is on the clock of the assignment's zone. */
  handedInAt?: string;
  /** It includes text typed into the system, or a link. Neither is graded. */
  hasTypedAnswer?: boolean;
  /** Where Moodle looks for this student's feedback in an uploaded zip. */
  feedbackFolder?: string;
  /**
   * Reads the files, which is left until they are graded so that a class need not fit in memory.
   * A hint about a misnamed file suggests only one of `assignedIds`.
   */
  read(
    exerciseIds: readonly string[],
    assignedIds?: readonly string[],
    chosen?: ChosenFiles,
  ): Promise<Work>;
}

/** Who handed in what, before any of it is read. */
export interface HandIn extends Omit<Submission, 'read'> {
  root: Folder;
  /** What was assumed in choosing these files, such as the attempt. */
  notes?: Note[];
}

/** The items of a download, sorted by who handed them in. */
export interface Sorting {
  layout: Layout;
  handIns: HandIn[];
  /** The items that belong to none of them. */
  rest: Item[];
  /** The download itself says which work is late. */
  tellsLateness?: boolean;
}

export interface SortingContext {
  say: Say;
  /** The users of a Canvas gradebook, which settle file names that can be read in two ways. */
  canvasIds?: ReadonlySet<string>;
}
