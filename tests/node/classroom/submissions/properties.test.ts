import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { readCanvasName } from '../../../../grader/node/classroom/lms/canvas/download';
import { parseMoodleName } from '../../../../grader/node/classroom/lms/moodle/download';
import { parseCodeName } from '../../../../grader/node/classroom/submissions/file-names';
import { matchExercise } from '../../../../grader/node/classroom/submissions/match-exercise';
import { readWork } from '../../../../grader/node/classroom/submissions/read-work';
import { folderOf, sortedAndDistinct } from '../../../../grader/node/classroom/submissions/tree';
import { root } from '../../../support/command';
import { zipOf } from '../../../support/zip';
import { allNotes, code, ids, say } from './reading';

fc.configureGlobal({ seed: 1, numRuns: 300 });

const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 });
const digits = fc.nat().map(String);
const fileName = fc.oneof(
  text,
  fc.constantFrom('a_1_2_b.ts', '1_2.zip', 'x_9_assignsubmission_file', 'LATE_1_2_a'),
);
const file = (name, bytes) => ({ kind: 'file', name, read: async () => Buffer.from(bytes) });

test('a Moodle name gives back its parts', () => {
  const person = fc.oneof(text, fc.constantFrom('Group_2', 'A_1_B', ''));
  fc.assert(
    fc.property(person, digits, fc.option(fileName, { nil: undefined }), (person, id, fileName) => {
      const name = `${person}_${id}_assignsubmission_file${fileName ? `_${fileName}` : ''}`;
      expect(parseMoodleName(name)).toEqual({ person, id, plugin: 'file', fileName });
    }),
  );
});

test('a Canvas name gives back its parts', () => {
  const person = fc.oneof(
    fc.stringMatching(/^[a-z\d-]{0,12}$/),
    fc.constantFrom('anon', 'late', 'o_neil'),
  );
  fc.assert(
    fc.property(
      person,
      fc.boolean(),
      digits,
      fc.nat(),
      fileName,
      (person, late, id, upload, fileName) => {
        const name = `${person}${late ? '_LATE' : ''}_${id}_${upload}_${fileName}`;
        expect(readCanvasName(name)).toContainEqual({ person, late, id, upload, fileName });
      },
    ),
  );
});

test('no way of writing an id turns it into another', () => {
  const allIds = [...readdirSync(join(root, 'exercises')), ...ids, 'part-1', 'part-11', 'part-2'];
  const written = fc.record({
    id: fc.constantFrom(...allIds),
    separator: fc.constantFrom('-', '_', ' ', ''),
    capitals: fc.boolean(),
    mark: fc.constantFrom('', ' (1)', '-1', '-12', ' - Copy', ' copy 2', '_v3'),
    extension: fc.constantFrom('.ts', '.TS', '.js', '.ts.txt', '.ts-1.txt'),
  });
  fc.assert(
    fc.property(written, ({ id, separator, capitals, mark, extension }) => {
      const name = (capitals ? id.toUpperCase() : id).replaceAll('-', separator) + mark + extension;
      expect(matchExercise(parseCodeName(name).base, '', allIds)?.id).toBe(id);
    }),
    { numRuns: 2000 },
  );
});

test('repeated names become distinct, and none is lost', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', 'a (2)', 'a.ts', 'a (2).ts', '.a')), (names) => {
      const items = sortedAndDistinct(names.map((name) => file(name, '')));
      expect(new Set(items.map(({ name }) => name)).size).toBe(names.length);
    }),
  );
});

test('each source file is graded or named in a note, whatever the order', async () => {
  const name = fc
    .tuple(
      fc.constantFrom(...ids, 'Laplace', 'h', 'x'),
      fc.constantFrom('', ' (1)', '-2'),
      fc.constantFrom('.ts', '.js', '.ts.txt'),
    )
    .map((parts) => parts.join(''));
  const content = fc.constantFrom(
    '',
    code(1),
    code(2),
    `import './h'`,
    `import './laplace'`,
    `import './lib/x'`,
  );
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.tuple(name, content), { selector: ([name]) => name }),
      async (pairs) => {
        const files = pairs.map(([name, content]) => file(name, content));
        const work = await readWork(folderOf('', files), ids, say);
        expect(await readWork(folderOf('', files.toReversed()), ids, say)).toEqual(work);
        expect(new Set(work.files.map(({ stem }) => stem)).size).toBe(work.files.length);
        const told = [
          ...work.files.map(({ path }) => path),
          ...allNotes(work).map(({ message }) => message),
        ];
        for (const [name] of pairs) expect(told.join('\n')).toContain(name);
      },
    ),
  );
});

test('a zip with any bytes changed gives the true text or a reason, and never an error', async () => {
  const zip = zipOf({ 'src/laplace.ts': code(1).repeat(5) }, { mtime: '2030-01-02T12:00' });
  const changes = fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(changes, async (changes) => {
      const damaged = Buffer.from(zip);
      for (const [offset, byte] of changes) damaged[offset] = byte;
      const work = await readWork(folderOf('', [file('w.zip', damaged)]), ids, say);
      const answer = work.answers.laplace;
      if (answer && !answer.refusal) expect(work.files[0].text).toBe(code(1).repeat(5));
      else expect(work.refusal ?? answer?.refusal ?? work.notes[0]).toBeDefined();
    }),
    { numRuns: 500 },
  );
});
