import { availableParallelism } from 'node:os';
import { basename, relative, resolve } from 'node:path';
import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import { listing, note } from '../../core/common/notes';
import type { Note, Results } from '../../core/common/results';
import type { WorkDigests } from '../../core/overrides/work-stamps';
import { choicesIn } from '../classroom/overrides/list-students';
import { byHomework, type OverrideRow } from '../classroom/overrides/overrides';
import { digestOfOverrides, readOverrides } from '../classroom/overrides/read-overrides';
import { type Homework, rowsInForce } from '../classroom/overrides/rows-in-force';
import { namesOf } from '../classroom/roster/find-student';
import { readRoster, type Roster } from '../classroom/roster/roster';
import { type Class, readClass } from '../classroom/submissions/read-class';
import { type Course, openCourse } from '../course/course';
import { questionIdsOf, questionsOf } from '../course/questions';
import { statementOf } from '../course/statements';
import { Store } from '../host/cache';
import { isWithin } from '../host/files';
import { CLASS_FILES, publishClass } from '../output/class-files';
import type { ClassReport } from '../output/class-report';
import type { GradedClass } from '../output/graded-class';
import { pageKeyOf } from '../output/mark-student';
import { OutputFolder } from '../output/output-folder';
import { enrol, requireChosenFiles, surveyClass } from './enrol';
import { DEFAULT_OUT, type GradeOptions } from './options';
import { makePlan, type Plan } from './plan';
import { replayOf } from './student-grader';
import { gradeInParallel } from './workers';

/** Grades a class, from a folder or a zip, on all cases, and writes its pages and sheets. */
export async function grade(path: string, options: GradeOptions = {}): Promise<ClassReport> {
  // Inside the input, the current folder could be a student's.
  const course = openCourse(options, !isWithin(path, '.'));
  if (options.shard && (options.seed ?? course.assignment.seed) === undefined) {
    throw new UsageError('shards.needSeed');
  }
  const output = new OutputFolder(options.out ?? DEFAULT_OUT, options.onWait);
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
  const { assignment, catalogue, chosenIds, say } = course;
  const { shard } = options;
  const questions = questionsOf(course).map(({ id, points, html }) => ({ id, points, html }));
  const written = writtenOverrides(handedIn, roster, course, output, options);
  const { own, others } = byHomework(written.rows, course.titles);
  const enrolment = enrol(handedIn, { roster, overrides: own }, course);
  const { members, rows } = enrolment;
  await requireChosenFiles(enrolment);
  const isSurveyed = shard || !chosenIds || rows.some(({ work }) => work);
  const survey = isSurveyed ? await surveyClass(members) : undefined;
  const ids = chosenIds ?? catalogue.ids.filter((id) => survey!.answered.has(id));
  if (ids.length + questions.length === 0) throw new UsageError('config.nothingToGrade', { path });

  const mine = members.filter((_, index) => !shard || index % shard.count === shard.index - 1);
  output.prepare([...CLASS_FILES, ...mine.map(({ who }) => who.report)]);
  const seed = options.seed ?? assignment.seed ?? output.secretSeed();
  const { cacheFolder, draftFolder } = output;
  const plan = makePlan(course, options, { ids, seed, withHidden: true, cacheFolder });
  plan.head = {
    ...plan.head,
    questions: questions.length > 0 ? questions : undefined,
    latePenalty: plan.latePenalty || undefined,
    markers: assignment.markers,
    splitBy: assignment.splitBy,
  };
  const items = [...plan.head.exercises, ...questions].map(({ id, points }) => ({ id, points }));
  const homework: Homework = {
    items,
    knownIds: [...catalogue.ids, ...questionIdsOf(course)],
    partial:
      ids.length < (assignment.exercises?.length ?? 0) ||
      questions.length < questionIdsOf(course).length,
    absent: enrolment.absent.map(({ id, name, rosterId, doubt }) => ({
      id,
      name,
      rosterId,
      doubt,
    })),
    digests: survey?.digests ?? [],
  };
  const inForce = rowsInForce(
    { rows, others, students: members.map(({ who }) => who) },
    homework,
    say,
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
  const codeDigests = new Map<string, string>();
  const workDigests = new Map<string, WorkDigests>(homework.digests);
  const pageKeys: Record<string, string> = {};
  const tasks = mine.map(({ who, read, digestsOf }) => async () => {
    const work = await read();
    const digests = await digestsOf(work);
    const overrides = inForce.applied.get(who.id) ?? [];
    if (work.files.length > 0) codeDigests.set(who.id, digestOf(work.files));
    workDigests.set(who.id, digests);
    pageKeys[who.report] = pageKeyOf(who, overrides);
    return { who, work, overrides, digests };
  });
  let done = 0;
  const { drafted, solutions } = await gradeInParallel(
    tasks,
    jobs,
    { plan, draftFolder, gradedFolder: output.gradedDraft.path },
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
  const head = {
    ...plan.head,
    exercises: plan.head.exercises.map((one) => ({ ...one, solution: solutions.get(one.id) })),
    notes: enrolment.notes,
    shard: shard && { ...shard, classDigest },
  };
  const results: Results = {
    ...head,
    notes: [...head.notes, ...written.tabNotes, ...written.fileNotes, ...inForce.notes],
    overrides: inForce.overrides,
    otherOverrides: inForce.otherOverrides,
    students: drafted.map(({ student }) => student),
  };
  const fromOut = (file: string): string => relative(output.path, file);
  const graded: GradedClass = {
    formatVersion: 1,
    head: { ...head, seed: '' },
    people: enrolment.people,
    unmarked: drafted.map(({ student: { id, report }, unmarked }) => [id, { ...unmarked, report }]),
    homework: { ...homework, digests: [...workDigests] },
    titles: course.titles,
    overridesFiles: written.given.map(fromOut),
    names: written.names,
    fileNotes: written.fileNotes,
    choices: choicesIn(rows),
    roster,
    templateFolder: course.templateFolder && fromOut(course.templateFolder),
    ...pageTexts(plan),
    command: { cwd: fromOut('.'), path, options: { ...options, seed: undefined, out: undefined } },
  };
  const source = { path: resolve(path), digests: codeDigests };
  const { templateFolder } = course;
  const overridesDigest = written.digest;
  const report = publishClass(output, results, {
    say,
    templateFolder,
    roster,
    source,
    graded,
    pageKeys,
    overridesDigest,
  });
  const isStale = digestOfOverrides(output.withReviewOverrides(written.given)) !== overridesDigest;
  return isStale
    ? { ...report, advice: [say('review.changedMeanwhile'), ...report.advice] }
    : report;
}

/** What students' pages take from the exercises. */
function pageTexts(plan: Plan): Pick<GradedClass, 'statements' | 'replays'> {
  const exercises = plan.assigned.map(({ exercise }) => exercise);
  const replay = replayOf(plan);
  return {
    statements: exercises.map(({ id, folder }) => [
      id,
      statementOf(folder, plan.settings.language),
    ]),
    replays: replay && exercises.map(({ id }) => [id, replay(id)]),
  };
}

interface WrittenOverrides extends Pick<GradedClass, 'names' | 'fileNotes'> {
  /** The files that the flags name, or else those that the assignment does. */
  given: string[];
  rows: OverrideRow[];
  tabNotes: Note[];
  digest: string;
}

/** The rows of the files that the run was given, and of the review's own. */
function writtenOverrides(
  handedIn: Class,
  roster: Roster | undefined,
  course: Course,
  output: OutputFolder,
  options: GradeOptions,
): WrittenOverrides {
  const assigned = [course.assignment.overrides ?? []].flat();
  const given = [options.overrides ?? assigned].flat();
  const files = output.withReviewOverrides(given);
  const listed = roster?.entries.flatMap(({ id, name, group }) => [id, name, group]) ?? [];
  const names = [...namesOf(handedIn.submissions), ...listed].filter((name) =>
    name.startsWith('#'),
  );
  // Taken first, so that a file which changes while it is read is seen to have changed.
  const digest = digestOfOverrides(files);
  const { rows, notes: tabNotes } = readOverrides(files, course, names);
  const unread = assigned.filter((file) => !files.some((one) => resolve(one) === file));
  const replaced = listing(unread.map((file) => basename(file)));
  const fileNotes =
    unread.length > 0 ? [note(course.say, 'gradebook.overridesReplaced', replaced)] : [];
  return { given, names, rows, tabNotes, fileNotes, digest };
}
