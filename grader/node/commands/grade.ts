import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Store } from '../host/cache';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import { isWithin } from '../host/files';
import { type Course, openCourse } from '../course/course';
import { type Class, readClass } from '../classroom/submissions/read-class';
import { CLASS_FILES, type ClassReport, publishClass } from '../output/class-files';
import { absenceNotes } from '../classroom/roster/apply-roster';
import {
  checkOverrides,
  leftAsideNotes,
  overrideEntries,
  settles,
} from '../classroom/overrides/check-overrides';
import { readOverrides } from '../classroom/overrides/overrides';
import { readRoster, type Roster } from '../classroom/roster/roster';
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
  const overridesFile = options.overrides ?? assignment.overrides;
  const written = overridesFile === undefined ? [] : readOverrides(overridesFile);
  const enrolment = enrol(handedIn, { roster, overrides: written }, course);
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
  const overrides = checkOverrides(
    rows,
    members.map(({ who }) => who),
    plan.head.exercises,
    scope,
  );
  notes.push(
    ...absenceNotes(absent, (id) => overrides.get(id)?.some(settles) ?? false, course.say),
  );
  notes.push(...leftAsideNotes(rows, overrides, course.say));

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
    shard: shard && { ...shard, classDigest },
    students,
  };
  return publishClass(output, results, {
    ...course,
    roster,
    source: { path: resolve(path), digests },
  });
}
