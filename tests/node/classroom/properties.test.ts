import fc from 'fast-check';
import iconv from 'iconv-lite';
import { formatGrade, parsePoints } from '../../../grader/node/classroom/gradebook/marks';
import { overridesOf } from '../../../grader/node/classroom/overrides/overrides';
import { matchRoster } from '../../../grader/node/classroom/roster/match-roster';
import { rosterOf } from '../../../grader/node/classroom/roster/roster';
import { formatCsv } from '../../../grader/node/classroom/sheets/csv';
import { parseSheet } from '../../../grader/node/classroom/sheets/sheet';
import { cellsOf, errorOf } from './sheets';

fc.configureGlobal({ seed: 1, numRuns: 300 });

const awkward = fc.string({ unit: fc.constantFrom(...'aé’1 ,;\t|"\n=+-@') });
const delimiter = fc.constantFrom(',', ';', '\t');

test('any table comes back from any way of saving it', () => {
  const saving = fc.record({
    delimiter,
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
    addBOM: fc.boolean(),
    title: fc.constantFrom(
      [],
      [['Term 1, group A']],
      [
        ['Class list', '', ''],
        ['', '', ''],
      ],
    ),
  });
  const table = fc.array(fc.tuple(fc.nat().map(String), awkward, awkward));
  fc.assert(
    fc.property(table, saving, (rows, { delimiter, newline, encoding, addBOM, title }) => {
      // RFC 4180, written out so that the reader is not checked against its own library.
      const quoted = (cell) =>
        /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
      const lines = [...title, ['id', 'name', 'email'], ...rows].map((cells) =>
        cells.map(quoted).join(delimiter),
      );
      const sheet = parseSheet(iconv.encode(lines.join(newline), encoding, { addBOM }), '');
      expect(sheet.style.delimiter).toBe(delimiter);
      expect(sheet.rows).toEqual(
        rows.map((cells, index) => ({ number: title.length + index + 2, cells })),
      );
    }),
  );
});

test('a written cell keeps its text and cannot start a formula', () => {
  fc.assert(
    fc.property(awkward, delimiter, (text, delimiter) => {
      const [[, cell]] = cellsOf(formatCsv([['a', text]], { delimiter, newline: '\n' }), delimiter);
      expect([text, `'${text}`]).toContain(cell);
      expect(cell).not.toMatch(/^\s*(?:[=@]|[-+].*[^\d,])/s);
    }),
  );
});

test('any file is read, or refused with a message', () => {
  const start = fc.constantFrom(
    '',
    'id,name\n',
    'student,exercise,points,reason\n',
    'Identifier;Grade;Maximum Grade\n',
  );
  const rest = fc.oneof(fc.uint8Array(), awkward);
  fc.assert(
    fc.property(start, rest, fc.constantFrom(rosterOf, overridesOf), (start, rest, read) => {
      const bytes = Buffer.concat([Buffer.from(start), Buffer.from(rest)]);
      const error = errorOf(() => read(parseSheet(bytes, 'sheet.csv')));
      expect(error?.message ?? 'sheet.csv').toContain('sheet.csv');
    }),
  );
});

test('a scaled grade is within half a hundredth, and never above the maximum', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const maximum = fc.integer({ min: 1, max: 1_000_000 }).map((thousandths) => thousandths / 1000);
  fc.assert(
    fc.property(share, maximum, fc.constantFrom('.', ','), (share, maximum, sign) => {
      const grade = parsePoints(formatGrade(share, maximum, sign));
      expect(grade).toBeLessThanOrEqual(maximum);
      expect(Math.abs(grade - share * maximum)).toBeLessThan(0.005 + 1e-9);
    }),
  );
});

test('no student gets two rows, and the order of students changes no pairing', () => {
  const person = fc.record({
    id: fc.constantFrom('1', '01', '2', 'ada', 'Ada'),
    name: fc.constantFrom('Ada Example', 'Example Ada', 'Bo Madeup'),
  });
  const people = fc.uniqueArray(person, { selector: ({ id }) => id, minLength: 1 });
  fc.assert(
    fc.property(people, people, (listed, students) => {
      const text = ['id,name', ...listed.map(({ id, name }) => `${id},${name}`)].join('\n');
      const roster = rosterOf(parseSheet(Buffer.from(text), ''));
      const matches = matchRoster(students, roster);
      expect(new Set([...matches.values()].map(({ student }) => student)).size).toBe(matches.size);
      expect(matchRoster(students.toReversed(), roster)).toEqual(matches);
    }),
  );
});
