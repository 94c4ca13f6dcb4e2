import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { AssignmentFile } from '../../core/common/assignment';
import { UsageError } from '../../core/common/errors';
import type { Assigned } from '../../core/common/exercise';
import { type Language, languages, localise } from '../../core/common/language';
import type { Say } from '../../core/common/wording';
import { packageRoot } from '../host/files';
import { createWording } from '../host/wording';
import { Catalogue, exerciseIdsIn } from './catalogue';
import { readConfig } from './read-config';

// Large enough for partial credit to read as points rather than fractions.
export const DEFAULT_POINTS = 10;

/** The flags that say what is graded, and in which words. Each wins over the assignment. */
export interface CourseOptions {
  assignment?: string;
  only?: readonly string[];
  /** Folders that hold the instructor's own `exercises/` and `reference/`. */
  exercises?: readonly string[];
  lang?: Language;
  templates?: string;
}

export interface Course {
  /** With its paths made absolute. Empty if there is none. */
  assignment: AssignmentFile;
  /** Its path. */
  assignmentFile?: string;
  catalogue: Catalogue;
  title: string;
  /** The title in each language. A sheet may name the homework by any of them. */
  titles: string[];
  say: Say;
  templateFolder?: string;
  /** The ids that the flags or the assignment pick. Absent if the input is to decide. */
  chosenIds?: string[];
  /** Whether `--only` picked them. */
  isNarrowed: boolean;
  assign(ids: readonly string[]): Assigned[];
}

/**
 * With `trustsHere`, exercises in the current folder are found without being named. Their law.ts
 * runs outside the sandbox, so that is only for commands that are not run in a student's folder.
 */
export function openCourse(options: CourseOptions, trustsHere: boolean): Course {
  const file = options.assignment ?? vendoredAssignment;
  const assignment: AssignmentFile = file === undefined ? {} : readAssignment(file);
  const templateFolder = options.templates ? resolve(options.templates) : assignment.templates;
  if (templateFolder !== undefined && !existsSync(templateFolder)) {
    throw new UsageError('config.unreadable', { file: templateFolder, code: 'ENOENT' });
  }
  const say = createWording(options.lang ?? assignment.language ?? 'en', templateFolder);
  const roots = [...(assignment.exerciseFolders ?? []), ...(options.exercises ?? [])];
  const entries: { id: string; points?: number }[] | undefined = assignment.exercises?.map((one) =>
    typeof one === 'string' ? { id: one } : one,
  );
  const assignedIds = entries?.map(({ id }) => id);
  const isNeededHere = (options.only ?? assignedIds ?? []).some((id) => isOnlyHere(id));
  if (roots.length === 0 && (trustsHere || isNeededHere) && hasExercisesHere()) roots.push('.');
  const catalogue = new Catalogue(roots);

  assignedIds?.forEach((id, index) => {
    catalogue.require(id, `${file}: exercises[${index}]`);
    if (assignedIds.indexOf(id) === index) return;
    throw new UsageError('config.repeatedExercise', { file, id });
  });
  for (const id of options.only ?? []) {
    catalogue.require(id, '--only');
    if (assignedIds?.includes(id) === false) {
      throw new UsageError('config.notAssigned', { id, allowed: assignedIds });
    }
  }
  validateMistakeCredits(assignment, catalogue, file);
  const pointsOf = (id: string): number =>
    entries?.find((entry) => entry.id === id)?.points ?? DEFAULT_POINTS;
  const { only } = options;
  const titleIn = (language: Language): string =>
    localise(
      assignment.title ?? createWording(language, templateFolder)('results.defaultTitle'),
      language,
    );
  return {
    assignment,
    assignmentFile: file,
    catalogue,
    title: titleIn(say.language),
    titles: languages.map(titleIn),
    say,
    templateFolder,
    chosenIds: only
      ? (assignedIds ?? catalogue.ids).filter((id) => only.includes(id))
      : assignedIds,
    isNarrowed: only !== undefined,
    assign: (ids) => ids.map((id) => ({ exercise: catalogue.load(id), points: pointsOf(id) })),
  };
}

/** A misspelt name would silently leave a mistake at its own price. A handout has no list to check. */
function validateMistakeCredits(
  { mistakeCredits = {} }: AssignmentFile,
  catalogue: Catalogue,
  file?: string,
): void {
  for (const [id, credits] of Object.entries(mistakeCredits)) {
    catalogue.require(id, `${file}: mistakeCredits`);
    const { hints, referenceFolder } = catalogue.load(id);
    const name = Object.keys(credits).find((one) => !Object.hasOwn(hints, one));
    if (referenceFolder && name !== undefined)
      throw new UsageError('config.unknownMistake', {
        file,
        id,
        name,
        allowed: Object.keys(hints),
      });
  }
}

/** For a command with no input: the ids that were picked, or else the instructor's own, or all. */
export function authoredIds({ chosenIds, catalogue }: Course): string[] {
  return chosenIds ?? (catalogue.ownIds.length > 0 ? catalogue.ownIds : catalogue.ids);
}

function hasExercisesHere(): boolean {
  return resolve('.') !== packageRoot && exerciseIdsIn('.').length > 0;
}

/** Naming an exercise that is not built in, but is here, is asking for it. */
function isOnlyHere(id: string): boolean {
  const isIn = (root: string): boolean => existsSync(join(root, 'exercises', id, 'exercise.json'));
  return isIn('.') && !isIn(packageRoot);
}

function readAssignment(file: string): AssignmentFile {
  const assignment = readConfig<AssignmentFile>('assignment', file);
  const absolute = (path: string): string => resolve(dirname(file), path.replaceAll('\\', '/'));
  const { exerciseFolders, roster, overrides, extensions, templates } = assignment;
  return {
    ...assignment,
    exerciseFolders: exerciseFolders?.map(absolute),
    roster: roster && absolute(roster),
    overrides: overrides && [overrides].flat().map(absolute),
    extensions: extensions && absolute(extensions),
    templates: templates && absolute(templates),
  };
}

/** Only the copy of the grader in a handout, or in a Gradescope zip, has this file. */
export const VENDORED_ASSIGNMENT_FILE = 'vendored-assignment.json';

const path = join(packageRoot, VENDORED_ASSIGNMENT_FILE);

/**
 * Stands for `--assignment` in such a copy. It is looked for beside the grader and not beside the
 * work, so that no submission can bring its own settings to the instructor's grader.
 */
export const vendoredAssignment: string | undefined = existsSync(path) ? path : undefined;
