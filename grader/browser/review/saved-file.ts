import { foldText } from '../../core/common/text';
import { overridesCsv } from '../../core/overrides/cells';
import { type Edit, haveSameRows } from '../../core/overrides/edits';
import type { Pending } from '../../core/overrides/pending-edits';
import { digestsToReplace, keyOf, placeOf, rowDigest } from '../../core/overrides/rows';
import { saveFile } from '../lab/dom';
import type { Keeper } from './keeper';
import { markerName, setMarkerName } from './marking';
import { data, phrase, reviewed } from './page';
import { allTabs, pending } from './storage';

/** In review.html, decisions stay in the browser until the marker downloads a file of their own. */
export class SavedFile implements Keeper {
  readonly rows = data.rows;
  readonly notices = [];
  readonly missing = [];
  readonly refusals = new Map<string, string>();

  constructor(private readonly onChange: () => void) {
    pending.setFile(this.rows);
  }

  onEdit(): void {}

  status(): ReturnType<Keeper['status']> {
    const changes = ownChanges();
    const unsaved = changes.filter(({ isSaved }) => !isSaved).length;
    if (changes.length === 0) return { text: phrase('clean'), tone: 'quiet' };
    if (unsaved === 0)
      return { text: phrase('downloaded', { file: `${fileName()}.csv` }), tone: 'pass' };
    const warning = allTabs.isForgetful ? ` · ${phrase('forgetful')}` : '';
    return { text: `${phrase('unsaved')} ${unsaved}${warning}`, tone: 'error' };
  }

  /** The file also has this marker's decisions that are already in force, so it can replace their last one. */
  save(): void {
    if (!markerName()) setMarkerName(window.prompt(phrase('whoAreYou')) ?? '');
    const marker = markerName();
    if (!marker) return;
    pending.load();
    // A removal is signed too, so that the marker's next file still has it.
    const changes = ownChanges().map((edit) =>
      edit.rows.length > 0 ? edit : { ...edit, rows: [{ reason: '' }] },
    );
    const changed = new Set(changes.map(keyOf));
    const inForce = this.rows.filter(
      (row) => row.marker === marker && !changed.has(keyOf(placeOf(row))),
    );
    const entries = changes.flatMap((edit) => {
      const rows = edit.rows.map((row) => ({ ...row, marker: row.marker || marker }));
      return reviewed.entriesOf({ ...edit, rows, replaces: replacedBy(edit) });
    });
    saveFile(
      new Blob([overridesCsv([...inForce, ...entries])], { type: 'text/csv' }),
      fileName(),
      'csv',
    );
    for (const edit of changes) pending.put({ ...edit, isSaved: true });
    this.onChange();
  }
}

const fileName = (): string => foldText(`overrides ${markerName()}`).replaceAll(' ', '-');

/** Those that differ from the file, or that take back a change which was downloaded. */
function ownChanges(): Pending[] {
  const last = new Map(pending.sorted().waiting.map((edit) => [keyOf(edit), edit]));
  return [...last.values()].filter((edit) => {
    const inFile = pending.fileAt(edit);
    return !haveSameRows(edit.rows, inFile) || edit.over === inFile.map(rowDigest).sort().join();
  });
}

function replacedBy(edit: Edit): string[] {
  const inFile = digestsToReplace(pending.fileAt(edit));
  return [...inFile, ...edit.replaces.filter((digest) => !inFile.includes(digest))];
}
