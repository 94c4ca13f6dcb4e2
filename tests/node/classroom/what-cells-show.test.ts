// Each expected value is what a person sees in the cell, by ECMA-376 and OpenDocument 1.3.
import { readExtensions } from '../../../grader/node/classroom/deadlines/extensions';
import { readRoster } from '../../../grader/node/classroom/roster/roster';
import { tabNotes } from '../../../grader/node/classroom/sheets/choose-tab';
import { readSheet } from '../../../grader/node/classroom/sheets/sheet';
import { lines } from '../../support/command';
import { markClass, worth } from './marked-class';
import { errorOf, say, sheetWith } from './sheets';
import { odsCell, odsOf, rowsOf, workbook } from './workbook-files';

const cellsIn = (file) => readSheet(sheetWith(file)).rows.map(({ cells }) => cells);
const withCell = (cell, options = {}) =>
  workbook({ List: rowsOf(['id', 'due'], ['eve', cell]) }, options);

describe('merged cells', () => {
  test('give their group to each member', async () => {
    const rows = rowsOf(['group', 'id'], ['red', 'eve'], ['', 'fay'], ['blue', 'gus'], ['', 'hal']);
    const roster = workbook({
      List: `${rows}<mergeCell ref="A2:A3"/><mergeCell ref="A4:A1048576"/>`,
    });
    const run = await markClass(
      { 'red/laplace.ts': worth(70), 'blue/laplace.ts': worth(40) },
      roster,
    );
    expect(
      run.grades
        .slice(1)
        .map((row) => row[0] + row[3])
        .sort(),
    ).toEqual(['eve70', 'fay70', 'gus40', 'hal40']);
  });

  test('are not copied across, and make no student of a header', () => {
    const rows = rowsOf(
      ['Name'],
      ['id', 'name', 'Week 1'],
      ['', '', 'Monday'],
      ['eve', 'Eve Example'],
    );
    const merged = '<mergeCell ref="A1:C1"/><mergeCell ref="A2:A3"/><mergeCell ref="B2:B3"/>';
    expect(cellsIn(workbook({ List: rows + merged }))).toEqual([['eve', 'Eve Example']]);
  });

  test('are read in an .ods file', () => {
    const file = odsOf(
      [odsCell('group'), odsCell('id')],
      [odsCell('red', 'table:number-rows-spanned="2"'), odsCell('eve')],
      ['<table:covered-table-cell/>', odsCell('fay')],
      [odsCell(''), odsCell('gus')],
    );
    expect(cellsIn(file).map(String)).toEqual(['red,eve', 'red,fay', ',gus']);
  });
});

describe('a formula', () => {
  test.each([
    ['an empty value', withCell('<c><f>B1</f><v></v></c>')],
    ['no value', withCell('<c t="str"><f>B1</f></c>')],
    [
      'a stand-in of 0',
      withCell('<c><f>B1</f><v>0</v></c>', { settings: '<calcPr fullCalcOnLoad="1"/>' }),
    ],
    [
      'no value, in .ods',
      odsOf(
        [odsCell('id'), odsCell('due')],
        [odsCell('eve'), odsCell('', 'table:formula="of:=1"')],
      ),
    ],
  ])('with %s is refused', (_, file) => {
    expect(errorOf(() => cellsIn(file))).toMatchObject({ key: 'gradebook.unsavedFormula', row: 2 });
  });

  test('may give an empty text or 0, or lack its value where we do not read', () => {
    expect(cellsIn(withCell('<c t="str"><f>""</f><v></v></c>'))).toEqual([['eve']]);
    expect(cellsIn(withCell('<c><f>1-1</f><v>0</v></c>'))).toEqual([['eve', '0']]);
    const unsaved = '<c><f>1</f></c>';
    const file = workbook({
      List: rowsOf(['id', 'Mean'], ['eve', unsaved]),
      Sums: rowsOf([unsaved]),
    });
    expect(cellsIn(file)).toEqual([['eve']]);
  });
});

test.each([
  ['<c t="inlineStr"><v>Eve</v><is><t>Eve</t></is></c>', 'Eve'],
  ['<c t="inlineStr"><is><r><t>E</t></r><r><t>ve</t></r><rPh><t>イヴ</t></rPh></is></c>', 'Eve'],
  ['<c t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c>', 'a<b'],
  ['<c t="inlineStr"><v>Eve</v></c>', 'Eve'],
  ['<c t="b"><v>1</v></c>', 'TRUE'],
])('%s shows %s', (cell, shown) => {
  expect(cellsIn(withCell(cell))).toEqual([['eve', shown]]);
});

test.each([
  ['"AB"00000', 42, 'AB00042'],
  ['\\e000', 12345, 'e12345'],
  ['000\\-000', 7001, '007-001'],
  ['"id"General', 5, 'id5'],
  ['0" pts"', 7, '7'],
  ['#,##0', 1234, '1234'],
  ['+0;-0', 2, '2'],
  ['0.00', 3, '3'],
  ['00', 7.5, '7.5'],
])('the format %s reads %d as %s', (format, value, shown) => {
  expect(cellsIn(withCell(`<c s="0"><v>${value}</v></c>`, { formats: [format] }))).toEqual([
    ['eve', shown],
  ]);
});

test('an .ods file keeps the letters of an id', () => {
  expect(cellsIn(odsOf([odsCell('id')], [odsCell('AB0042', 'office:value="42"')]))).toEqual([
    ['AB0042'],
  ]);
});

test.each([
  ['backslashes', { rename: (path) => path.replaceAll('/', '\\') }],
  ['capitals', { rename: (path) => path.toUpperCase() }],
  ['no folder', { folder: '' }],
])('the parts are found with %s', (_, options) => {
  expect(cellsIn(withCell('x', options))).toEqual([['eve', 'x']]);
});

test('a workbook that lacks one of its sheets is damaged', () => {
  const file = withCell('x', { rename: (path) => path.replace('0.xml', '9.xml') });
  expect(errorOf(() => cellsIn(file)).key).toBe('gradebook.notCsv');
});

describe('of several tabs', () => {
  const tabFor = (student) => rowsOf(['student', 'due'], [student, '2027-02-20']);

  test.each([
    [{ 'Week 1': tabFor('eve'), 'week-2': tabFor('fay') }, 'fay', 'tab-read'],
    [{ 'Week 21': tabFor('eve'), 'Week 2 (late)': tabFor('fay') }, 'fay', 'tab-guessed'],
    [{ One: tabFor('eve'), Two: tabFor('fay') }, 'eve', 'tab-guessed'],
    [{ 'Week 1': tabFor('eve'), 'Week 2': '' }, 'eve', 'tab-guessed'],
    [{ List: rowsOf(['id', 'name']), Late: tabFor('eve') }, 'eve', 'tab-read'],
  ])('the homework’s is read, and the run names it (%#)', (tabs, student, id) => {
    const { rows, sheet } = readExtensions(sheetWith(workbook(tabs)), 'UTC', {
      titles: ['Week 2'],
    });
    expect([rows, tabNotes(sheet, say)]).toMatchObject([[{ student }], [{ id }]]);
  });

  test('the right extension gives the mark', async () => {
    const extensions = sheetWith(workbook({ 'Lab 1': tabFor('nobody'), 'Lab 3': tabFor('eve') }));
    const policy = { due: '2027-02-15', timeZone: 'UTC', latePenaltyPerDay: 0.1, extensions };
    const run = await markClass(
      { 'eve/laplace.ts': worth(90) },
      lines('id,submitted at', 'eve,2027-02-19'),
      policy,
    );
    expect([run.students[0].score, run.noteOf('tab-read')]).toEqual([
      90,
      expect.stringContaining('“Lab 3”'),
    ]);
  });

  test('the homework’s extensions are not taken for the roster', () => {
    const file = workbook({
      List: rowsOf(['id', 'name'], ['gus', 'Gus']),
      'Week 2': tabFor('eve'),
    });
    expect(readRoster(sheetWith(file), 'Week 2').entries).toMatchObject([{ id: 'gus' }]);
  });
});
