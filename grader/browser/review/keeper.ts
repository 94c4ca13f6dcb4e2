import type { OverrideEntry } from '../../core/common/results';
import type { Edit } from '../../core/overrides/edits';

/** How decisions get from the browser to a file: through the server, or by a download. */
export interface Keeper {
  /** Called after each edit, of this tab or of another. */
  onEdit(): void;
  /** For the `s` key. */
  save(): void;
  status(): { text: string; tone: 'quiet' | 'pass' | 'error' };
  /** The file's rows. */
  rows: OverrideEntry[];
  notices: string[];
  /** Decisions that were in the file, and that something else has changed. */
  missing: Edit[];
  /** Why an edit cannot be written, by its id. */
  refusals: Map<string, string>;
}
