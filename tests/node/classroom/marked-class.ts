import { adjustMarks } from '../../../grader/core/overrides/adjust-marks';
import { gradebookFiles } from '../../../grader/node/classroom/gradebook/files';
import { checkOverrides } from '../../../grader/node/classroom/overrides/check-overrides';
import { readOverrides } from '../../../grader/node/classroom/overrides/read-overrides';
import { absenceNotes } from '../../../grader/node/classroom/roster/apply-roster';
import { readRoster } from '../../../grader/node/classroom/roster/roster';
import { readClass } from '../../../grader/node/classroom/submissions/read-class';
import { enrol, requireChosenFiles } from '../../../grader/node/commands/enrol';
import { folderWith } from '../../support/command';
import { cellsOf, say, sheetWith } from './sheets';

const exercises = [{ id: 'laplace', title: 'Laplace', points: 100 }];

/** An answer that `markClass` gives this mark, out of 100. */
export const worth = (mark) => `export function sample() { return ${mark}; }\n`;

/**
 * Takes a download from its files to its sheets, as `grade` does. No code is run: each answer states
 * its own mark, so that a mark shows whose work it came from.
 */
export async function markClass(
  files,
  sheet,
  { title = 'Lab 3', overrides, columns = 'points', ...fields } = {},
) {
  const { latePenalty } = fields;
  const roster = sheet && readRoster(sheetWith(sheet), title);
  const canvasIds =
    roster?.kind === 'canvas' ? new Set(roster.entries.map(({ id }) => id)) : undefined;
  const handedIn = await readClass(folderWith(files), { say, exclude: [], canvasIds });
  const assignment = { exercises: ['laplace'], ...fields };
  const course = { say, titles: [title], assignment, catalogue: { ids: ['laplace', 'normal'] } };
  const written = overrides
    ? readOverrides([sheetWith(`student,exercise,${columns}\n${overrides}`)], course).rows
    : [];
  const enrolment = enrol(handedIn, { roster, overrides: written }, course);
  await requireChosenFiles(enrolment);
  const { members, absent, notes, rows } = enrolment;
  const people = members.map(({ who }) => who);
  const overridesById = checkOverrides(rows, people, exercises);
  notes.push(...absenceNotes(absent, (id) => overridesById.has(id), say));
  const students = [];
  for (const { who, read } of members) {
    const { files, answers, notes, doubt } = await read();
    const answer = files.find(({ path }) => path === answers.laplace?.path);
    const score = Number(/return (\d+)/.exec(answer?.text)?.[1] ?? 0);
    const result = {
      ...who,
      maxScore: 100,
      exercises: [{ id: 'laplace', score, maxScore: 100, notes: answers.laplace?.notes ?? [] }],
      notes,
    };
    const own = overridesById.get(who.id) ?? [];
    students.push(adjustMarks(result, { overrides: own, latePenalty: latePenalty ?? 0, doubt }));
  }
  const [grades, upload] = gradebookFiles({ title, exercises, students }, { say, roster });
  const table = upload && cellsOf(upload.content, roster.kind === 'moodle' ? '' : ',');
  return {
    layout: handedIn.layout,
    submissions: handedIn.submissions,
    students,
    marks: students.map(({ id, name, score }) => [id, name, score]),
    grades: cellsOf(grades.content),
    upload,
    table,
    column: (header) => table.slice(1).map((row) => row[table[0].indexOf(header)]),
    noteOf: (id) => notes.find((note) => note.id === id)?.message,
    flagsOf: (id) =>
      students
        .find((student) => student.id === id)
        .notes.flatMap((note) => (note.review ? [note.id] : [])),
  };
}
