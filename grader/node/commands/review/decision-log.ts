import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from '../../../core/common/errors';
import type { OverrideEntry } from '../../../core/common/results';
import { foldText } from '../../../core/common/text';
import { type Edit, haveSameRows } from '../../../core/overrides/edits';
import { keyOf } from '../../../core/overrides/rows';
import type { ReviewedClass } from '../../../core/report/review/reviewed-class';
import { writeWhole } from '../../host/files';
import type { LastRun } from './last-run';

interface Logged extends Omit<Edit, 'replaces'> {
  title: string;
  work?: string;
}

/**
 * The last decision that the review wrote at each place. A spreadsheet that was opened earlier saves
 * the file without the later ones, and this is how the review knows, and can offer them again.
 */
export class DecisionLog {
  readonly file: string;

  constructor(
    private readonly run: LastRun,
    private readonly reviewed: ReviewedClass,
  ) {
    this.file = join(run.output.ownFolder, 'decisions.json');
  }

  /** Those of this homework that the overrides no longer hold. */
  missingFrom(rows: ReadonlyMap<string, OverrideEntry[]>): Edit[] {
    return this.read()
      .filter((one) => !haveSameRows(one.rows, rows.get(keyOf(one)) ?? []) && this.isCurrent(one))
      .map(({ student, item, rows }) => ({ student, item, rows, replaces: [] }));
  }

  record(edits: Edit[]): void {
    const latest = new Map(edits.map((edit) => [keyOf(edit), edit]));
    const kept = this.read().filter((one) => !latest.has(keyOf(one)) || !this.isCurrent(one));
    const added = [...latest.values()].map(({ student, item, rows }): Logged => {
      const work = this.reviewed.stampAt({ student, item }, rows[0] ?? { reason: '' });
      return { student, item, rows, title: this.reviewed.data.title, work };
    });
    writeWhole(this.file, JSON.stringify({ formatVersion: 1, decisions: [...kept, ...added] }));
  }

  private isCurrent(one: Logged): boolean {
    const isTitle = (title: string): boolean => foldText(title) === foldText(one.title);
    return this.run.graded.titles.some(isTitle) && this.reviewed.isCurrent(one, one.work);
  }

  private read(): Logged[] {
    return (
      orNothing((): Logged[] => [...JSON.parse(readFileSync(this.file, 'utf8')).decisions]) ?? []
    );
  }
}
