import { chmodSync, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { sayError } from '../../../core/common/explain';
import { groupBy } from '../../../core/common/group-by';
import type { Note, OverrideEntry } from '../../../core/common/results';
import { asCellText, type Edit, haveSameRows, outcomeOf } from '../../../core/overrides/edits';
import {
  byPlace,
  decisionOf,
  digestsToReplace,
  isRemoval,
  keyOf,
  placeOf,
} from '../../../core/overrides/rows';
import type { EditResult, FileEdits } from '../../../core/report/review/review-data';
import { reviewDataOf } from '../../../core/report/review/review-page';
import { ReviewedClass } from '../../../core/report/review/reviewed-class';
import { editedSheet, type Replacement } from '../../classroom/overrides/edit-sheet';
import { type OverrideRow, overridesOf } from '../../classroom/overrides/overrides';
import { isWorkbook, parseSheet, sheetOf } from '../../classroom/sheets/sheet';
import { explainingFailure, writeWhole } from '../../host/files';
import { withLock } from '../../output/folder-lock';
import { DecisionLog } from './decision-log';
import type { Decided, LastRun } from './last-run';

interface Reading {
  digest: string;
  written: OverrideRow[];
  decided: Decided;
}

/** The overrides files of a run, as the review reads and changes them. They are the only truth. */
export class LiveOverrides {
  /** The class as if there were no overrides, which the page applies itself. */
  readonly reviewed: ReviewedClass;
  readonly log: DecisionLog;
  private last?: Reading;

  /** `marker` signs the decisions that name nobody. */
  constructor(
    readonly run: LastRun,
    private readonly marker: string,
  ) {
    this.reviewed = new ReviewedClass(reviewDataOf(run.results(run.decide([])), run.say));
    this.log = new DecisionLog(run, this.reviewed);
  }

  /** The one file that is written: the first in CSV. A row of any other is replaced from there. */
  get target(): string {
    const isCsv = (file: string): boolean => existsSync(file) && !isWorkbook(readFileSync(file));
    return this.run.overridesFiles.find(isCsv) ?? this.run.output.reviewOverrides;
  }

  /** Throws if `grade` would refuse the files as they are. */
  state(): { rows: OverrideEntry[]; notes: Note[]; missing: Edit[] } {
    const { overrides: rows = [], notes } = this.read().decided;
    return { rows, notes, missing: this.log.missingFrom(byPlace(rows)) };
  }

  /** Writes the edits that meet no conflict, in order, and says what became of each. */
  apply(edits: Edit[]): EditResult[] {
    const lock = join(this.run.output.ownFolder, 'overrides-lock');
    return explainingFailure(lock, () =>
      withLock(lock, () => this.applyTogether(edits.map((one) => this.tidied(one)))),
    );
  }

  /** The edits that a marker's saved file stands for. Nothing is written. */
  editsIn(bytes: Buffer, name: string): FileEdits {
    const { titles, names } = this.run.graded;
    const written = overridesOf(sheetOf(bytes, name, ['exercise'], titles), names);
    const { overrides = [], otherOverrides = [] } = this.run.decide(written);
    const own = overrides.filter((row) => !row.outdated && this.reviewed.hasPlace(placeOf(row)));
    const edits = [...groupBy(own, (row) => keyOf(placeOf(row))).values()].map((rows) => ({
      ...placeOf(rows[0]),
      rows: rows.filter((row) => !isRemoval(row)).map(decisionOf),
      replaces: rows.flatMap(({ replaces = [] }) => replaces),
    }));
    return { edits, leftAside: otherOverrides.length + overrides.length - own.length };
  }

  private read(): Reading {
    const digest = this.run.overridesDigest();
    if (this.last?.digest === digest) return this.last;
    const { rows: written } = this.run.readRows();
    return (this.last = { digest, written, decided: this.run.decide(written) });
  }

  private tidied(edit: Edit): Edit {
    const rows = edit.rows.map((row) => {
      return {
        ...decisionOf(row),
        reason: asCellText(row.reason),
        marker: row.marker || this.marker,
      };
    });
    return { ...edit, rows };
  }

  private applyTogether(edits: Edit[]): EditResult[] {
    const reading = this.read();
    const now = byPlace(reading.decided.overrides ?? []);
    const changed = new Map<string, Edit>();
    const results = edits.map((edit): EditResult => {
      const outcome = outcomeOf(edit, changed.get(keyOf(edit))?.rows ?? now.get(keyOf(edit)) ?? []);
      if (outcome === 'applies') changed.set(keyOf(edit), edit);
      return outcome === 'conflict' ? 'conflict' : 'done';
    });
    const { target } = this;
    let text: string | undefined;
    try {
      text = changed.size > 0 ? this.editedText(target, [...changed.values()], reading) : undefined;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // One edit that cannot be written must not hold up the others.
      if (edits.length > 1) return edits.flatMap((edit) => this.applyTogether([edit]));
      return [{ refused: sayError(error, this.run.say) }];
    }
    // A spreadsheet takes no lock, and may have saved the file just now.
    if (this.run.overridesDigest() !== reading.digest) return this.applyTogether(edits);
    if (text !== undefined) replaceFile(target, text);
    this.log.record(edits.filter((_, at) => results[at] === 'done'));
    return results;
  }

  /** The target's new text. It is read back first, so that no file is saved which `grade` would refuse. */
  private editedText(target: string, edits: Edit[], { written, decided }: Reading): string {
    const isInTarget = ({ file }: OverrideRow): boolean => resolve(file) === target;
    const current = groupBy(
      decided.all.filter(({ outdated }) => !outdated),
      (row) => keyOf(placeOf(row)),
    );
    const replacements = edits.map((edit): Replacement => {
      if (!this.reviewed.hasPlace(edit)) throw new UsageError('review.notWritten', { ...edit });
      const rows = current.get(keyOf(edit)) ?? [];
      const replaces = digestsToReplace(rows.filter((row) => !isInTarget(row)));
      return {
        removed: rows.filter(isInTarget),
        added: this.reviewed.entriesOf({ ...edit, replaces }),
      };
    });
    const bytes = existsSync(target) ? readFileSync(target) : Buffer.alloc(0);
    const text = editedSheet(bytes, target, written.filter(isInTarget), replacements);
    const reread = overridesOf(parseSheet(Buffer.from(text), target), this.run.graded.names);
    const after = this.run.decide([...written.filter((row) => !isInTarget(row)), ...reread]);
    const rowsAt = byPlace(after.overrides ?? []);
    const lost = edits.find((edit) => !haveSameRows(edit.rows, rowsAt.get(keyOf(edit)) ?? []));
    if (lost) throw new UsageError('review.notWritten', { ...lost });
    return text;
  }
}

/** Keeps a link a link, and a private file private. */
function replaceFile(path: string, text: string): void {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const file = mode === undefined ? path : realpathSync(path);
  try {
    writeWhole(file, text);
    if (mode !== undefined) chmodSync(file, mode);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError('review.unwritable', error.data);
  }
}
