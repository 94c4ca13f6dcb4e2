import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AssignmentFile } from '../../../core/common/assignment';
import { coursePosition, SUMMARY_FILE } from '../../course/catalogue';
import { type Course, VENDORED_ASSIGNMENT_FILE } from '../../course/course';
import { questionsOf } from '../../course/questions';
import { packageRoot } from '../../host/files';
import { PAGE_FOLDERS } from '../../host/templates';
import { type Files, jsonFile, readFolder, under } from './files';
import type { Summarised } from './summarise';

const OWN_TEMPLATES = 'course-templates';

// Libraries that `check` never loads, and that students therefore do not install.
const INSTRUCTOR_LIBRARIES = ['luxon', 'sax', 'tar-stream'];

interface PackageManifest {
  name: string;
  version: string;
  license: string;
  engines: object;
  bin: object;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

/**
 * A package that grades these exercises and no others. `extra` adds to its assignment, and
 * `libraries` names those of the instructor's libraries that it needs.
 */
export function vendoredGrader(
  course: Course,
  exercises: Summarised[],
  extra: AssignmentFile,
  libraries: string[] = [],
): Files {
  const ownTemplates: Files = course.templateFolder
    ? templatesIn(course.templateFolder)
    : new Map();
  const { title, thorough, limits, typeErrors, hints } = course.assignment;
  const { slipCredit, languageCredit, attemptCredit, mistakeCredits = {} } = course.assignment;
  const priced = Object.entries(mistakeCredits).filter(([id]) =>
    exercises.some(({ exercise }) => exercise.id === id),
  );
  const entries = exercises.map(({ exercise, points }) => ({ id: exercise.id, points }));
  const questions = questionsOf(course).map(({ id, points, markdown }) => ({
    id,
    points,
    text: markdown,
  }));
  // Fields are named one by one, so that a new one stays private until it is added here.
  const assignment: AssignmentFile = {
    formatVersion: 1,
    title,
    language: course.say.language,
    exercises: course.assignment.exercises
      ? entries
      : entries.sort((left, right) => coursePosition(left.id) - coursePosition(right.id)),
    questions: questions.length > 0 ? questions : undefined,
    thorough,
    limits,
    typeErrors,
    hints,
    slipCredit,
    languageCredit,
    attemptCredit,
    mistakeCredits: priced.length > 0 ? Object.fromEntries(priced) : undefined,
    templates: ownTemplates.size > 0 ? OWN_TEMPLATES : undefined,
    ...extra,
  };
  // The lab's scripts are in the lab, and the library and the review are the instructor's.
  const isNeeded = (path: string): boolean =>
    ['math.d.ts', 'lab.d.ts'].includes(path) ||
    !/\.d\.ts$|^(browser\/|index\.js$|publisher-|scripts\/review)/.test(path);
  return new Map([
    ['package.json', jsonFile(vendoredManifest(libraries))],
    ['LICENSE', readFileSync(join(packageRoot, 'LICENSE'))],
    [VENDORED_ASSIGNMENT_FILE, jsonFile(assignment)],
    ...under('dist', readFolder(join(packageRoot, 'dist'), isNeeded)),
    ...under('grader/schemas', readFolder(join(packageRoot, 'grader', 'schemas'))),
    ...under('templates', templatesIn(join(packageRoot, 'templates'))),
    ...under(OWN_TEMPLATES, ownTemplates),
    ...exercises.flatMap((one) => [...under(`exercises/${one.exercise.id}`, exerciseFiles(one))]),
  ]);
}

/** Only what pages and messages are made from: the folder may hold anything else. */
function templatesIn(root: string): Files {
  const isTemplate = (path: string): boolean => /^[^/]+\.(hbs|css|js|svg|html|yaml)$/.test(path);
  return new Map(
    [...PAGE_FOLDERS, 'wording'].flatMap((name) => [
      ...under(name, readFolder(join(root, name), isTemplate)),
    ]),
  );
}

function exerciseFiles({ exercise, summary }: Summarised): Files {
  const isShown = (path: string): boolean =>
    /^(starter\.ts|statement[^/]*\.md)$|\.(png|jpe?g|gif|svg|webp)$/i.test(path);
  return new Map([
    // The summary has the code that grading needs. Any other could be a stray solution.
    ...readFolder(exercise.folder, isShown),
    // `$schema` is a path on the instructor's machine.
    ['exercise.json', jsonFile({ ...exercise.manifest, $schema: undefined })],
    [SUMMARY_FILE, Buffer.from(`${JSON.stringify(summary)}\n`)],
  ]);
}

export function manifestAt(folder: string): PackageManifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as PackageManifest;
}

function vendoredManifest(libraries: string[]): object {
  const { name, version, license, engines, bin, dependencies } = manifestAt(packageRoot);
  const pinned = Object.entries(dependencies)
    .filter(([id]) => libraries.includes(id) || !INSTRUCTOR_LIBRARIES.includes(id))
    .map(([id, range]) => [id, installedVersion(id) ?? range]);
  return {
    ...{ name, version, license, private: true, engines, bin },
    exports: {
      './math': './dist/math.js',
      './lab': { types: './dist/lab.d.ts' },
      './jest': './dist/jest.js',
    },
    dependencies: Object.fromEntries(pinned),
  };
}

/** Students get the libraries that the instructor has, without a lock file to name a registry. */
function installedVersion(name: string): string | undefined {
  const folder = (createRequire(join(packageRoot, 'package.json')).resolve.paths(name) ?? [])
    .map((modules) => join(modules, name))
    .find((path) => existsSync(join(path, 'package.json')));
  return folder && manifestAt(folder).version;
}
