import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unzipSync, type Zippable, zipSync } from 'fflate';
import Handlebars from 'handlebars';
import type { AssignmentFile } from '../../../core/common/assignment';
import { UsageError } from '../../../core/common/errors';
import { defaultLimits } from '../../../core/common/limits';
import { totalPoints } from '../../../core/common/points';
import { hasLatePolicy } from '../../classroom/lms/gradescope/lateness';
import { type Course, openCourse, VENDORED_ASSIGNMENT_FILE } from '../../course/course';
import { questionsOf } from '../../course/questions';
import { readTextFile } from '../../host/decode-text';
import { packageRoot, writeWhole } from '../../host/files';
import type { Visibility } from '../../output/ci/gradescope-results';
import { makeSecretSeed } from '../../output/secret-seed';
import type { VendorOptions } from '../options';
import { type Files, isScript, jsonFile, under } from './files';
import { latePolicyOf } from './late-policy';
import { type Summarised, summariseExercises } from './summarise';
import { vendoredGrader } from './vendor';

const GRADER_FOLDER = 'montegrade';

export interface GradescopeOptions extends VendorOptions {
  out: string;
  visibility?: Visibility;
}

export interface GradescopeReport {
  /** The absolute path of the zip. */
  out: string;
  maxScore: number;
  /** Settings of the assignment that Gradescope will not apply, or that need a setting there. */
  advice: string[];
}

/** Builds the autograder zip. It has the hidden cases and the seed, and summaries for solutions. */
export async function gradescope(options: GradescopeOptions): Promise<GradescopeReport> {
  if (!/\.zip$/i.test(options.out))
    throw new UsageError('gradescope.notZip', { path: options.out });
  const course = openCourse(options, true);
  const out = resolve(options.out);
  const earlierSeed = seedOfZip(out);
  const { thorough, revealHiddenCases, requireIsolation, seed } = course.assignment;
  const late = latePolicyOf(course);
  const exercises = await summariseExercises(course, options, true);
  const grader = vendoredGrader(
    course,
    exercises,
    {
      seed: options.seed ?? seed ?? earlierSeed ?? makeSecretSeed(),
      thorough: options.thorough ?? thorough,
      marking: options.marking ?? course.assignment.marking,
      revealHiddenCases,
      requireIsolation,
      ...late.fields,
    },
    ['luxon', 'tar-stream'],
  );
  const scripts = ['setup.sh', 'run_autograder'].map((name): [string, Buffer] => {
    const source = readTextFile(join(packageRoot, 'templates', 'gradescope', `${name}.hbs`));
    const data = { requireIsolation, visibility: options.visibility ?? 'visible' };
    return [name, Buffer.from(Handlebars.compile(source)(data))];
  });
  const files = under(
    GRADER_FOLDER,
    new Map([...grader, ...late.files, ...exercises.map(hiddenCasesFile)]),
  );
  writeWhole(out, zipOf(new Map([...scripts, ...files])));
  const maxScore = totalPoints(exercises);
  const notes = (late.notes ?? []).map(({ message }) => message);
  return { out, maxScore, advice: [...notes, ...adviceOn(course)] };
}

function hiddenCasesFile({ exercise: { id, cases } }: Summarised): [string, Buffer] {
  const hiddenCases = cases
    .filter(({ hidden }) => hidden)
    .map((entry) => ({ ...entry, id: undefined, hidden: undefined }));
  return [`reference/${id}/reference.json`, jsonFile({ formatVersion: 1, hiddenCases })];
}

/** A zip that is built again keeps its seed, so that regrading changes no mark by chance. */
function seedOfZip(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const wanted = `${GRADER_FOLDER}/${VENDORED_ASSIGNMENT_FILE}`;
  try {
    const entries = unzipSync(readFileSync(path), { filter: ({ name }) => name === wanted });
    return (JSON.parse(Buffer.from(entries[wanted]).toString()) as AssignmentFile).seed;
  } catch {
    throw new UsageError('gradescope.notOurs', { path });
  }
}

function zipOf(files: Files): Uint8Array {
  const entries: Zippable = {};
  for (const [path, content] of files) {
    // A zip keeps a Unix (3) file's mode in the upper half of its attributes.
    entries[path] = [
      content,
      { os: 3, attrs: (isScript(content) ? 0o100755 : 0o100644) * 2 ** 16 },
    ];
  }
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}

function adviceOn(course: Course): string[] {
  const { assignment, say } = course;
  const questions = questionsOf(course);
  const { latePenalty, overrides, limits, requireIsolation } = assignment;
  const megabytes = limits?.memoryMegabytes ?? 0;
  return [
    ...(hasLatePolicy(assignment) ? [say('gradescope.latePolicy')] : []),
    ...(latePenalty && !hasLatePolicy(assignment) ? [say('gradescope.needsDue')] : []),
    ...(questions.length > 0
      ? [say('gradescope.questions', { points: totalPoints(questions) })]
      : []),
    ...(overrides?.length ? [say('gradescope.notApplied')] : []),
    ...(megabytes > defaultLimits.memoryMegabytes ? [say('gradescope.memory', { megabytes })] : []),
    ...(requireIsolation ? [say('gradescope.isolation')] : []),
  ];
}
