import type { Say } from '../../core/common/wording';
import type { WorkerGrader } from '../host/worker-grader';
import type { Homework } from './homework';

/** The part of the page in which one exercise or question is answered. */
export interface View {
  open(id: string): void;
  /** Shows the stored work as it now is. */
  refresh(): void;
}

/** What a view needs of the page around it. */
export interface Page {
  readonly say: Say;
  readonly homework: Homework;
  readonly grader: WorkerGrader;
  /** Brings all that depends on the stored work up to date. */
  refresh(): void;
  /** Says what an action did, or why it did nothing. */
  tell(message: string): void;
}
