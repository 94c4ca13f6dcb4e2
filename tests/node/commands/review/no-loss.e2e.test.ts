// The model is a map from each place to the text of its decision, with one rule: a change applies
// if its author saw what is there, and is otherwise shown as a conflict, which the test then settles.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { overridesCsv } from '../../../../grader/core/overrides/cells';
import { PendingEdits } from '../../../../grader/core/overrides/pending-edits';
import { keyOf, rowDigest } from '../../../../grader/core/overrides/rows';
import { typedOf, withTyped } from '../../../../grader/core/overrides/typed-decision';
import { UndoHistory } from '../../../../grader/core/overrides/undo-history';
import { LastRun } from '../../../../grader/node/commands/review/last-run';
import { LiveOverrides } from '../../../../grader/node/commands/review/live-overrides';
import { OutputFolder } from '../../../../grader/node/output/output-folder';
import { lines } from '../../../support/command';
import { gradedCourse } from './graded-folder';

const FIRST = lines(
  '# Ours',
  'student,exercise,points,room,reason',
  'ada,bernoulli,4,B12,Close, but no',
);
const SECOND = lines('student,exercise,points', 'bo,why,1');
const { course, out } = gradedCourse(
  { 'a.csv': FIRST, 'b.csv': SECOND },
  { overrides: ['a.csv', 'b.csv'] },
);
const file = join(course, 'a.csv');
const run = LastRun.of(new OutputFolder(out));

const PLACES = [
  ['ada', 'bernoulli'],
  ['bo', 'why'],
  ['di', 'total'],
].map(([student, item]) => ({ student, item }));
const textOf = (rows) => `${typedOf(rows).mark}|${typedOf(rows).comment}`;
const BLANK = '|';

function shelfOf(map = new Map()) {
  return {
    keys: () => [...map.keys()],
    get: (key) => map.get(key) ?? null,
    set: (key, value) => map.set(key, value),
    remove: (key) => map.delete(key),
  };
}

const typed = fc.record({
  mark: fc.constantFrom('', '0', '3', '4+1', '-0.5', 'EX'),
  comment: fc.constantFrom('', '5', '# a, "b"; c', '=1+1', 'été'),
});
const [tab, place] = [fc.nat(1), fc.constantFrom(...PLACES)];
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('decide'), tab, place, typed }) },
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constantFrom(
        'undo',
        'undo',
        'send',
        'sendAndDie',
        'reload',
        'openSheet',
        'saveSheet',
      ),
      tab,
    }),
  },
  fc.record({ kind: fc.constant('merge'), tab, place, typed }),
);

test('decisions, undo, merges, spreadsheets and restarts lose nothing', () => {
  const seen = { conflicts: 0, undone: 0, overwritten: 0 };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(action, fc.boolean()), { minLength: 5, maxLength: 20 }),
      (actions) => {
        writeFileSync(file, FIRST);
        let server = new LiveOverrides(run, 'Ann');
        rmSync(server.log.file, { force: true });
        const model = new Map(
          PLACES.map((one, at) => [keyOf(one), ['4|Close, but no', '1|', BLANK][at]]),
        );
        const start = new Map(model);
        const startRows = server.state().rows;
        const [browser, stacks, sessions] = [shelfOf(), [[], []], [shelfOf(), shelfOf()]];
        let [clock, sheet] = [1000, FIRST];
        const open = (at) => {
          const options = {
            shelf: browser,
            isLive: true,
            newId: () => String(clock++),
            workAt: () => 0,
            isThisWork: () => true,
          };
          const edits = new PendingEdits(options);
          return { edits, history: new UndoHistory(edits, sessions[at], 'undo') };
        };
        const tabs = [open(0), open(1)];
        const refresh = () => {
          const { rows } = server.state();
          for (const { edits } of tabs) {
            edits.setFile(rows);
            edits.load();
          }
        };
        const send = (edits, isAnswered = true) => {
          const { waiting } = edits.sorted();
          const results = server.apply(waiting);
          expect(results).toEqual(waiting.map(() => 'done'));
          if (isAnswered) edits.drop(waiting);
          else server = new LiveOverrides(run, 'Ann');
          refresh();
        };
        refresh();

        for (const [{ kind, tab: at, place, typed }, insists] of actions) {
          const { edits, history } = tabs[at];
          /** Checks that a conflict shows exactly when the model expects one, and settles it. */
          const propose = (where, text, saw) => {
            const now = model.get(keyOf(where));
            const { conflicts } = edits.sorted();
            const isClear = [saw, text, BLANK].includes(now);
            if (isClear) expect(conflicts).toEqual([]);
            else {
              expect(conflicts.map(({ rows }) => textOf(rows))).toEqual([text]);
              seen.conflicts++;
              edits.drop(conflicts);
              if (insists)
                edits.add({ ...conflicts[0], replaces: edits.rowsAt(where).map(rowDigest) });
            }
            if (isClear || insists) model.set(keyOf(where), text);
            return isClear && now !== text && { where, before: now, after: text };
          };
          const remember = (step) => step && stacks[at].push(step);
          const text = typed && `${typed.mark}|${typed.comment}`;
          if (kind === 'decide') {
            history.make([
              {
                ...place,
                rows: withTyped([], typed),
                replaces: edits.rowsAt(place).map(rowDigest),
              },
            ]);
            remember(propose(place, text, model.get(keyOf(place))));
          } else if (kind === 'merge') {
            // An assistant's page shows the overrides as they were at the start.
            const old = startRows.filter((row) => row.studentId === place.student).map(rowDigest);
            const saved = overridesCsv(
              server.reviewed.entriesOf({ ...place, rows: withTyped([], typed), replaces: old }),
            );
            const { edits: merged } = server.editsIn(Buffer.from(saved), 'bob.csv');
            history.make(merged);
            if (text !== BLANK || old.length > 0)
              remember(propose(place, text, start.get(keyOf(place))));
          } else if (kind === 'undo') {
            const step = stacks[at].pop();
            expect(Boolean(history.undo())).toBe(Boolean(step));
            if (step && propose(step.where, step.before, step.after)) seen.undone++;
          } else if (kind === 'reload') tabs[at] = open(at);
          else if (kind === 'openSheet') sheet = readFileSync(file, 'utf8');
          else if (kind === 'saveSheet') {
            send(edits);
            writeFileSync(file, sheet);
            refresh();
            // All that the stale copy has undone is offered again.
            const { missing } = server.state();
            const differing = PLACES.filter(
              (one) => textOf(edits.rowsAt(one)) !== model.get(keyOf(one)),
            );
            expect(missing.map(keyOf).sort()).toEqual(differing.map(keyOf).sort());
            for (const one of missing)
              edits.add({ ...one, replaces: edits.rowsAt(one).map(rowDigest) });
            seen.overwritten += missing.length;
          } else send(edits, kind === 'send');
          refresh();
          for (const one of tabs)
            expect(PLACES.map((where) => textOf(one.edits.rowsAt(where)))).toEqual([
              ...model.values(),
            ]);
        }

        send(tabs[0].edits);
        expect(browser.keys()).toEqual([]);
        expect(PLACES.map((where) => textOf(tabs[1].edits.fileAt(where)))).toEqual([
          ...model.values(),
        ]);
        expect(readFileSync(file, 'utf8')).toContain('# Ours\n');
        expect(readFileSync(join(course, 'b.csv'), 'utf8')).toBe(SECOND);
      },
    ),
    { seed: 25, numRuns: 80 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});
