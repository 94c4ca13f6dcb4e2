import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import { listing, note } from '../../core/common/notes';
import type { Note } from '../../core/common/results';
import {
  checkOverrides,
  entryOf,
  overrideEntries,
  settles,
  withExactIds,
} from '../classroom/overrides/check-overrides';
import { overrideNotes } from '../classroom/overrides/override-notes';
import { byHomework, type OverrideRow } from '../classroom/overrides/overrides';
import { readOverrides } from '../classroom/overrides/read-overrides';
import { absenceNotes } from '../classroom/roster/apply-roster';
import { namesOf } from '../classroom/roster/find-student';
import { readRoster, type Roster } from '../classroom/roster/roster';
import { type Class, readClass } from '../classroom/submissions/read-class';
import { type Course, openCourse } from '../course/course';
import { Store } from '../host/cache';
import { isWithin } from '../host/files';
import { CLASS_FILES, type ClassReport, publishClass } from '../output/class-files';
import { OutputFolder } from '../output/output-folder';
import { enrol, requireChosenFiles, surveyClass } from './enrol';
import { DEFAULT_OUT, type GradeOptions } from './options';
import { makePlan } from './plan';
import { gradeInParallel } from './workers';

/** Grades a class, from a folder or a zip, on all cases, and writes its pages and sheets. */
export async function grade(path: string, options: GradeOptions = {}): Promise<ClassReport> {
  // Inside the input, the current folder could be a student's.
  const course = openCourse(options, !isWithin(path, '.'));
  if (options.shard && (options.seed ?? course.assignment.seed) === undefined) {
    throw new UsageError('shards.needSeed');
  }
  const output = new OutputFolder(options.out ?? DEFAULT_OUT);
  const exclude = [output.path, ...course.catalogue.ownFolders];
  const rosterFile = options.roster ?? course.assignment.roster;
  const roster =
    rosterFile === undefined ? undefined : readRoster(rosterFile, course.title, course.titles);
  const canvasIds =
    roster?.kind === 'canvas' ? new Set(roster.entries.map(({ id }) => id)) : undefined;
  const handedIn = await readClass(path, { say: course.say, exclude, canvasIds });
  try {
    return await gradeClass({ path, handedIn, roster }, course, output, options);
  } finally {
    handedIn.close();
    output.discardDrafts();
  }
}

async function gradeClass(
  { path, handedIn, roster }: { path: string; handedIn: Class; roster?: Roster },
  course: Course,
  output: OutputFolder,
  options: GradeOptions,
): Promise<ClassReport> {
  const { assignment, catalogue, chosenIds } = course;
  const { shard } = options;
  const written = writtenOverrides(handedIn, roster, course, options);
  const { own, others } = byHomework(written.rows, course.titles);
  const enrolment = enrol(handedIn, { roster, overrides: own }, course);
  const { members, absent, notes, rows } = enrolment;
  await requireChosenFiles(enrolment, course);
  const survey = shard || !chosenIds ? await surveyClass(members) : undefined;
  const ids = chosenIds ?? catalogue.ids.filter((id) => survey!.answered.has(id));
  if (ids.length === 0) throw new UsageError('config.nothingToGrade', { path });

  const mine = members.filter((_, index) => !shard || index % shard.count === shard.index - 1);
  output.prepare([...CLASS_FILES, ...mine.map(({ who }) => who.report)]);
  const seed = options.seed ?? assignment.seed ?? output.secretSeed();
  const { cacheFolder, draftFolder } = output;
  const plan = makePlan(course, options, { ids, seed, withHidden: true, cacheFolder });
  const scope = {
    knownIds: catalogue.ids,
    partial: ids.length < (assignment.exercises?.length ?? 0),
  };
  const people = members.map(({ who }) => who);
  const overrides = checkOverrides(rows, people, plan.head.exercises, scope);
  notes.push(
    ...absenceNotes(absent, (id) => overrides.get(id)?.some(settles) ?? false, course.say),
  );
  const use = { rows: withExactIds(rows, catalogue.ids), others, applied: overrides };
  notes.push(
    ...written.notes,
    ...overrideNotes({ ...use, students: people, gradedIds: ids }, course.say),
  );

  const total = mine.length;
  const jobs = Math.max(1, Math.min(options.jobs ?? availableParallelism(), total));
  const { kind: isolation, bubblewrapFailure } = plan.isolation;
  options.onStart?.({
    layout: handedIn.layout,
    students: total,
    exercises: ids.length,
    jobs,
    isolation,
    bubblewrapFailure,
  });
  const digests = new Map<string, string>();
  const tasks = mine.map(({ who, read }) => async () => {
    const work = await read();
    if (work.files.length > 0) digests.set(who.id, digestOf(work.files));
    return { who, work, overrides: overrides.get(who.id) ?? [], isForReview: true };
  });
  let done = 0;
  const drafted = await gradeInParallel(
    tasks,
    jobs,
    { plan, draftFolder },
    ({ student, faults }) => {
      faults.forEach((fault) => options.onFault?.(`${student.id}: ${fault}`));
      options.onProgress?.({ done: ++done, total, student });
    },
  );
  new Store(plan.resultStore).dropOldEntries();

  const classDigest = digestOf(
    survey?.digest,
    rows.map((row) => ({ ...row, file: '' })),
  );
  const students = drafted.map(({ student }) => student);
  const results = {
    ...plan.head,
    notes,
    overrides: rows.length > 0 ? overrideEntries(rows, catalogue.ids) : undefined,
    otherOverrides: others.length > 0 ? others.map(entryOf) : undefined,
    shard: shard && { ...shard, classDigest },
    students,
  };
  return publishClass(output, results, {
    ...course,
    roster,
    source: { path: resolve(path), digests },
  });
}

/** The rows of the files that the flags name, or else of those that the assignment does. */
function writtenOverrides(
  handedIn: Class,
  roster: Roster | undefined,
  course: Course,
  options: GradeOptions,
): { rows: OverrideRow[]; notes: Note[] } {
  const assigned = [course.assignment.overrides ?? []].flat();
  const files = [options.overrides ?? assigned].flat();
  const listed = roster?.entries.flatMap(({ id, name, group }) => [id, name, group]) ?? [];
  const { rows, notes } = readOverrides(files, course, [
    ...namesOf(handedIn.submissions),
    ...listed,
  ]);
  const unread = assigned.filter((file) => !files.some((one) => resolve(one) === file));
  if (unread.length === 0) return { rows, notes };
  const names = listing(unread.map((file) => basename(file)));
  return { rows, notes: [...notes, note(course.say, 'gradebook.overridesReplaced', names)] };
}
