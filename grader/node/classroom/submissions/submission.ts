import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import type { Work } from '../../../core/grading/work';
import type { Folder, Item } from './tree';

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
    questionIds?: readonly string[],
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
