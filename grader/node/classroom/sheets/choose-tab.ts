import { UsageError } from '../../../core/common/errors';
import { flag, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import { foldText } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import { type ColumnKind, countKnownColumns, findColumn } from './columns';
import { type Sheet, type Table, tableOf } from './table';
import type { Tab } from './workbook-parts';

// Excel allows no more characters in the name of a tab.
const LONGEST_TAB_NAME = 31;

/**
 * The tab that bears one of the homework's `titles`, or else the first, among those with a `wanted`
 * column. With no column wanted, a roster is looked for.
 */
export function chooseTab(
  tabs: Tab[],
  file: string,
  wanted: ColumnKind[],
  titles: readonly string[],
): Pick<Sheet, 'header' | 'rows' | 'allRows' | 'tab'> {
  const tables = tabs.map((tab) => ({ ...tableOf(tab.rows), tab }));
  const fitting = tables.filter((table) => fits(table, wanted));
  const names = titles.flatMap((title) => [title, title.slice(0, LONGEST_TAB_NAME)]).map(foldText);
  const isTitled = ({ tab }: { tab: Tab }): boolean => names.includes(foldText(tab.name));
  const holdsTitle = ({ tab }: { tab: Tab }): boolean =>
    names.some((name) => ` ${foldText(tab.name)} `.includes(` ${name} `));
  const chosen =
    fitting.find(isTitled) ??
    fitting.find(holdsTitle) ??
    tables.find(({ header }) => findColumn(header, ...wanted) !== undefined) ??
    tables.find(({ header }) => countKnownColumns(header) > 1) ??
    tables.find(({ header }) => header.length > 0) ??
    tables[0];
  const { header, rows, tab } = chosen;
  requireSavedValues(tab, header, file);
  // A tab that has the title, but is still empty, is a rival too.
  const rivals = tables.filter(
    (one) => one !== chosen && (fitting.includes(one) || (isTitled(one) && !one.header.length)),
  );
  const isGuess = rivals.length > 0 && !isTitled(chosen);
  const isOneOfSeveral = isGuess || tabs.some((other) => other !== tab && other.rows.length > 0);
  return {
    header,
    rows,
    allRows: tab.rows,
    ...(isOneOfSeveral && { tab: { name: tab.name, isGuess } }),
  };
}

function fits({ header }: Table, wanted: ColumnKind[]): boolean {
  const has = (...kinds: ColumnKind[]): boolean => findColumn(header, ...kinds) !== undefined;
  if (wanted.length > 0) return has(...wanted);
  // Overrides and extensions name students too, but are no roster.
  return countKnownColumns(header) > 1 && !has('exercise') && (!has('due') || has('grade'));
}

/** A formula with no saved value would read as a blank. It is harmless in a column not ours. */
function requireSavedValues({ name, unsaved }: Tab, header: string[], file: string): void {
  const cell = unsaved.find(
    ({ column }) => !header[column] || countKnownColumns([header[column]]) > 0,
  );
  if (cell) throw new UsageError('gradebook.unsavedFormula', { file, tab: name, row: cell.row });
}

/** Names the tab that was read, if the workbook has several. */
export function tabNotes({ path, tab }: Sheet, say: Say): Note[] {
  if (!tab) return [];
  const data = { sheet: path.split(/[\\/]/).at(-1), tab: tab.name };
  return [
    tab.isGuess ? flag(say, 'gradebook.tabGuessed', data) : note(say, 'gradebook.tabRead', data),
  ];
}
