import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../common/files';
import type { Results, StudentResult } from '../common/results';
import type { Say } from '../common/wording';
import { gradebookFiles } from './gradebook/files';
import type { Roster } from './gradebook/roster';
import type { OutputFolder } from './output-folder';
import { createReporter } from './report/reporter';
import { RESULTS_FILE, resultsContent, studentLine } from './results-file';

export const PAGE_FILE = 'index.html';
export const CLASS_FILES = [PAGE_FILE, RESULTS_FILE, 'grades.csv'];

/** What `grade` and `merge` give back. */
export interface ClassReport {
  /** As in results.json, but with no checks: those of a large class would not fit in memory. */
  results: Results;
  /** The absolute path of `--out`. */
  out: string;
  /** What to do with the files made for an LMS. */
  advice: string[];
}

/** Drafts a student's page and line of results.json, and gives the result without its checks. */
export function draftStudent(
  draftFolder: string,
  student: StudentResult,
  page: string | Uint8Array,
): StudentResult {
  writeWhole(join(draftFolder, student.report), page);
  writeWhole(join(draftFolder, `${student.report}.json`), studentLine(student));
  return { ...student, exercises: student.exercises.map((one) => ({ ...one, checks: [] })) };
}

/** Adds the files about the whole class to the students' drafts, and puts them all in place. */
export function publishClass(
  output: OutputFolder,
  results: Results,
  { say, roster, templateFolder }: { say: Say; roster?: Roster; templateFolder?: string },
): ClassReport {
  const { students, ...head } = results;
  const readDraft = (file: string): Buffer => readFileSync(join(output.draftFolder, file));
  function* lines(): Iterable<string> {
    for (const { report } of students) yield readDraft(`${report}.json`).toString();
  }
  output.draft(RESULTS_FILE, resultsContent(head, lines()));
  const reporter = createReporter({ say, exercises: [], templateFolder });
  output.draft(PAGE_FILE, reporter.classPage(results, results.notes));
  const feedback = { readPage: ({ report }: StudentResult): Buffer => readDraft(report) };
  // A sheet filled in for part of the class must not be there to be uploaded by mistake.
  const sheets = gradebookFiles(results, results.shard ? { say } : { say, roster, feedback });
  for (const { path, content } of sheets) output.draft(path, content);
  const files = [...students.map(({ report }) => report), ...sheets.map(({ path }) => path)];
  output.publish([...files, PAGE_FILE, RESULTS_FILE], true);
  return { results, out: output.path, advice: sheets.flatMap(({ advice }) => advice ?? []) };
}
