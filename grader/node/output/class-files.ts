import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Results, StudentResult } from '../../core/common/results';
import type { Say } from '../../core/common/wording';
import { findCopies } from '../classroom/copies/copies';
import { gradebookFiles, GRADES_FILE } from '../classroom/gradebook/files';
import type { PackedPages } from '../classroom/lms/moodle/feedback';
import type { Roster } from '../classroom/roster/roster';
import { writeWhole } from '../host/files';
import type { ClassReport } from './class-report';
import { createReporter } from './create-reporter';
import type { GradedClass, GradedFolder } from './graded-class';
import { describeChanges } from './mark-changes';
import { withoutChecks } from './mark-student';
import type { OutputFolder, Publication } from './output-folder';
import { PAGE_FILE, RESULTS_FILE, resultsContent, REVIEW_FILE, studentLine } from './results-file';
import { isSameHomework, recordClass, type WorkSource } from './run-record';

export const CLASS_FILES = [PAGE_FILE, REVIEW_FILE, RESULTS_FILE, GRADES_FILE];

interface PublishOptions extends Omit<Publication, 'marks'> {
  say: Say;
  roster?: Roster;
  templateFolder?: string;
  source?: WorkSource;
  /** What a new run keeps for the review. */
  graded?: GradedClass;
  /** For a class that is marked again: what the last publications have left to reuse. */
  reused?: {
    folder: GradedFolder;
    lineOf(student: StudentResult): string;
    packedPages: PackedPages;
  };
}

/** Drafts a student's page and line of results.json, and gives the result without its checks. */
export function draftStudent(
  draftFolder: string,
  student: StudentResult,
  page: string | Uint8Array,
): StudentResult {
  writeWhole(join(draftFolder, student.report), page);
  writeWhole(join(draftFolder, `${student.report}.json`), studentLine(student));
  return withoutChecks(student);
}

/** Adds the files about the whole class to the students' drafts, and puts them all in place. */
export function publishClass(
  output: OutputFolder,
  marked: Results,
  options: PublishOptions,
): ClassReport {
  const { say, roster, templateFolder, source, graded, reused, ...publication } = options;
  const { students, ...run } = marked;
  // A shard's results leave the copies to `merge`, which sees the whole class.
  const copies = reused || run.shard ? (run.copies ?? []) : findCopies(marked);
  const head = { ...run, copies: copies.length > 0 ? copies : undefined };
  const results = { ...head, students };
  if (graded)
    output.gradedDraft.writeClass({ ...graded, head: { ...graded.head, copies: head.copies } });
  const unchanged = new Set(publication.again?.unchanged);
  const read = (file: string): Buffer =>
    readFileSync(join(unchanged.has(file) ? output.path : output.draftFolder, file));
  function* lines(): Iterable<string> {
    for (const one of students) yield reused?.lineOf(one) ?? read(`${one.report}.json`).toString();
  }
  output.draft(RESULTS_FILE, resultsContent(head, lines()));
  const reporter = createReporter({ say, exercises: [], templateFolder });
  const folder = reused?.folder ?? output.gradedDraft;
  output.draft(PAGE_FILE, reporter.classPage(results, results.notes));
  output.draft(
    REVIEW_FILE,
    reporter.reviewPage(results, (digest) => folder.readAttachment(digest)),
  );
  const feedback = {
    readPage: ({ report }: StudentResult): Buffer => read(report),
    packedPages: reused?.packedPages,
  };
  const marks = recordClass(results, source);
  const before = output.earlierMarks().find((earlier) => isSameHomework(earlier, marks));
  const isRegrade = before !== undefined;
  // A sheet filled in for part of the class must not be there to be uploaded by mistake.
  const sheets = gradebookFiles(
    results,
    results.shard ? { say } : { say, roster, feedback, isRegrade },
  );
  for (const { path, content } of sheets) output.draft(path, content);
  const pages = students.map(({ report }) => report).filter((page) => !unchanged.has(page));
  const files = [...pages, ...sheets.map(({ path }) => path), PAGE_FILE, REVIEW_FILE, RESULTS_FILE];
  const { overridesDigest, pageKeys, again } = publication;
  const kept = output.publish(files, { marks, overridesDigest, pageKeys, again });
  return {
    results,
    out: output.path,
    advice: sheets.flatMap(({ advice }) => advice),
    changes: before && describeChanges(before, marks, say),
    kept,
  };
}
