import { idOrNumber, numberText } from './number-format';
import type { Attributes, MergedRange, ReadPart, SheetBuilder } from './workbook-parts';

/** Reads the visible sheets of an OpenDocument spreadsheet. */
export function readOds(read: ReadPart, sheets: SheetBuilder): void {
  const at = { row: 1, rows: 1, column: 0, cell: {} as Attributes, text: '', style: '' };
  const within = { paragraph: false, annotation: false, hiddenSheet: false };
  const hiddenStyles = new Set<string | undefined>();
  let runs: { column: number; count: number; text: string }[] = [];
  let merged: MergedRange[] = [];
  let hasParagraph = false;
  const isCell = (name: string): boolean => name === 'table-cell' || name === 'covered-table-cell';
  read('content.xml', {
    open(name, attributes) {
      if (name === 'style') at.style = attributes.name ?? '';
      else if (name === 'table-properties' && attributes.display === 'false') {
        hiddenStyles.add(at.style);
      } else if (name === 'table') {
        sheets.startSheet(attributes.name);
        merged = [];
        at.row = 1;
        within.hiddenSheet = hiddenStyles.has(attributes['style-name']);
      } else if (name === 'table-row') {
        at.rows = Number(attributes['number-rows-repeated'] ?? 1);
        at.column = 0;
        runs = [];
      } else if (isCell(name)) {
        at.cell = attributes;
        at.text = '';
        hasParagraph = false;
      } else if (name === 'annotation') within.annotation = true;
      else if (!within.annotation && ['p', 's', 'tab', 'line-break'].includes(name)) {
        within.paragraph = hasParagraph = true;
        if (at.text !== '') at.text += ' ';
      }
    },
    text: (text) => (at.text += within.paragraph ? text : ''),
    close(name) {
      if (name === 'p') within.paragraph = false;
      else if (name === 'annotation') within.annotation = false;
      else if (isCell(name)) {
        const count = Math.max(1, Number(at.cell['number-columns-repeated'] ?? 1));
        const text = odsText(at.cell, at.text);
        if (text !== '' && !within.hiddenSheet) runs.push({ column: at.column, count, text });
        const { formula, 'value-type': type, 'number-rows-spanned': span } = at.cell;
        if (formula && text === '' && !hasParagraph && type !== 'string' && !within.hiddenSheet) {
          sheets.putUnsaved(at.row, at.column);
        }
        if (span) {
          merged.push({ firstRow: at.row, lastRow: at.row + Number(span) - 1, column: at.column });
        }
        at.column += count;
      } else if (name === 'table') {
        for (const range of merged) sheets.copyDown(range);
      } else if (name === 'table-row') {
        for (let row = 0; row < at.rows && runs.length > 0; row++) {
          for (const { column, count, text } of runs) {
            let step = 0;
            do sheets.put(at.row + row, column + step, text);
            while (++step < count);
          }
        }
        at.row += at.rows;
      }
    },
  });
}

function odsText(cell: Attributes, shown: string): string {
  const { 'value-type': type, 'date-value': date, value } = cell;
  if (type === 'date' && date) return shown.includes(':') ? date.padEnd(19, 'T00:00:00') : date;
  if (type === 'percentage' && value) return `${numberText(100 * Number(value))}%`;
  if (value) return idOrNumber(Number(value), shown);
  return shown || (cell['string-value'] ?? '');
}
