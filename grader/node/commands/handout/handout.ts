import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { type Course, openCourse } from '../../course/course';
import { isWithin, packageRoot } from '../../host/files';
import { RESULTS_FILE } from '../../output/results-file';
import { LAB_FILE, labPage } from '../lab/lab-page';
import { DEFAULT_OUT, type VendorOptions } from '../options';
import { under } from './files';
import { repositoryFiles, VENDOR_FOLDER } from './repository';
import { summariseExercises } from './summarise';
import { updateFolder } from './update-folder';
import { vendoredGrader } from './vendor';

export interface HandoutOptions extends Omit<VendorOptions, 'seed'> {
  out: string;
}

export interface HandoutReport {
  /** The absolute path of the folder. */
  out: string;
  ids: string[];
  /** Files that someone had written or changed, which are left as they were. */
  kept: string[];
}

/** Writes the repository that students start from. */
export async function handout(options: HandoutOptions): Promise<HandoutReport> {
  if (options.out === '') throw new UsageError('usage.emptyFlag', { flag: '--out' });
  const course = openCourse(options, true);
  const out = resolve(options.out);
  refuseSecrets(out, course, options);
  const exercises = await summariseExercises(course, options, false);
  const thorough = options.thorough ?? course.assignment.thorough;
  const kept = updateFolder(
    out,
    new Map([
      ...under(
        VENDOR_FOLDER,
        vendoredGrader(course, exercises, {
          thorough,
          feedback: course.assignment.feedback,
          marking: options.marking ?? course.assignment.marking,
        }),
      ),
      ...repositoryFiles(course, exercises),
      [LAB_FILE, Buffer.from(labPage(course, exercises, options))],
    ]),
  );
  return { out, ids: exercises.map(({ exercise }) => exercise.id), kept };
}

/** The whole folder goes to students, so it must not be one that holds the instructor's own files. */
function refuseSecrets(
  folder: string,
  { assignment, catalogue }: Course,
  options: HandoutOptions,
): void {
  if (!existsSync(folder)) return;
  const secrets = [
    join(packageRoot, 'reference'),
    ...catalogue.ownFolders,
    assignment.seed && options.assignment,
    assignment.roster,
    ...[assignment.overrides].flat(),
    assignment.extensions,
    // These mark the output folder of a run.
    join(folder, DEFAULT_OUT, 'grades.csv'),
    join(folder, RESULTS_FILE),
    join(folder, VENDOR_FOLDER, 'state.json'),
  ];
  const secret = secrets.find(
    (path) => path && existsSync(path) && isWithin(realpathSync(folder), realpathSync(path)),
  );
  if (secret) throw new UsageError('handout.holdsSecret', { folder, secret });
}
