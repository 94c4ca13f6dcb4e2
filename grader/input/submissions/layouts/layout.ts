import type { Submission } from '../submission';
import type { Folder, Item } from '../tree';

export type Layout = 'folders' | 'moodle' | 'canvas' | 'gradescope';

/** Who handed in what, before any of it is read. */
export interface HandIn extends Omit<Submission, 'read'> {
  root: Folder;
}

export interface Sorting {
  layout: Layout;
  handIns: HandIn[];
  /** The items that belong to none of them. */
  rest: Item[];
}
