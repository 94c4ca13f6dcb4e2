// The files follow ECMA-376 and OpenDocument 1.3. Day 46,300 of a spreadsheet is 5 October 2026.
import { readOverrides } from '../../../grader/node/classroom/overrides/read-overrides';
import { readSheet } from '../../../grader/node/classroom/sheets/sheet';
import { zipOf } from '../../support/zip';
import { errorOf, say, sheetWith } from './sheets';

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const xlsx = (...sheets) =>
  zipOf({
    'xl/workbook.xml': `<workbook><sheets>${sheets.map((_, at) => `<sheet r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((_, at) => `<Relationship Id="s${at}" Target="worksheets/${at}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml':
      '<sst><si><r><t>Zoé </t></r><r><t>&amp; Bo</t></r><rPh><t>x</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, at) => [`xl/worksheets/${at}.xml`, `<sheetData>${rows}</sheetData>`]),
    ),
  });
const odsCell = (shown, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
const ods = (rows) => zipOf({ 'content.xml': `<table:table>${rows}</table:table>` });

const header = ['id', 'name', 'group', 'due', 'points'];
const rows = [{ number: 4, cells: ['007', 'Zoé & Bo', '', '2026-10-05T18:00:00', '0.3'] }];

test('an .xlsx file gives what its cells show, on the sheet that has a header', () => {
  const row =
    '<row r="4"><c s="2"><v>7</v></c><c t="s"><v>0</v></c><c r="D4" s="1"><v>46300.75</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>';
  const file = xlsx(
    `<row>${text('Read me')}</row>`,
    `<row r="2">${header.map(text).join('')}</row>${row}`,
  );
  expect(readSheet(sheetWith(file))).toMatchObject({ header, rows });
});

test('so does an .ods file', () => {
  const cells = [
    odsCell('007', 'office:value="7"'),
    '<table:table-cell><office:annotation><text:p>x</text:p></office:annotation><text:p>Zoé<text:s/>&amp; Bo</text:p></table:table-cell>',
    '<table:table-cell/>',
    odsCell('05/10/26 18:00', 'office:value-type="date" office:date-value="2026-10-05T18:00:00"'),
    odsCell('0,30', 'office:value="0.3"'),
  ];
  const blank = (count) =>
    `<table:table-row table:number-rows-repeated="${count}"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`;
  const row = (all) => `<table:table-row>${all.join('')}</table:table-row>`;
  const file = ods(
    row(header.map((name) => odsCell(name))) + blank(2) + row(cells) + blank(1048572),
  );
  expect(readSheet(sheetWith(file))).toMatchObject({ header, rows });
});

test('overrides are found behind a roster in one workbook', () => {
  const sheetOf = (...table) => table.map((row) => `<row>${row.map(text).join('')}</row>`).join('');
  const file = xlsx(
    sheetOf(['id', 'name']),
    sheetOf(['student', 'exercise', 'points', 'adjust'], ['ada', 'total', 1, 5]),
  );
  expect(readOverrides([sheetWith(file)], { say }).rows).toMatchObject([
    { student: 'ada', points: 1, adjust: 5 },
  ]);
});

test.each([
  ['workbookTooLarge', () => xlsx(' '.repeat(33 * 2 ** 20))],
  ['workbookTooLarge', () => xlsx('<row><c r="ZZZZZZZ1"><v>1</v></c></row>')],
  [
    'workbookTooLarge',
    () =>
      ods(
        `<table:table-row table:number-rows-repeated="999999">${odsCell('x', 'table:number-columns-repeated="999999"')}</table:table-row>`,
      ),
  ],
  ['notCsv', () => xlsx('<row>')],
  ['notCsv', () => xlsx('').subarray(0, 80)],
])('a workbook is refused: %s (%#)', (key, make) => {
  expect(errorOf(() => readSheet(sheetWith(make()))).key).toBe(`gradebook.${key}`);
});
