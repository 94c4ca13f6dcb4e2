import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { UsageError } from '../../core/common/errors';
import { flag } from '../../core/common/notes';
import type { Results, StudentResult } from '../../core/common/results';
import { byCodeUnits } from '../../core/common/text';
import { readRoster } from '../classroom/roster/roster';
import { openCourse } from '../course/course';
import { readConfig } from '../course/read-config';
import { createWording } from '../host/wording';
import { CLASS_FILES, draftStudent, publishClass } from '../output/class-files';
import type { ClassReport } from '../output/class-report';
import type { GradedClass } from '../output/graded-class';
import { OutputFolder } from '../output/output-folder';
import { RESULTS_FILE } from '../output/results-file';
import { DEFAULT_OUT, type GradeOptions } from './options';

export type MergeOptions = Pick<
  GradeOptions,
  'out' | 'assignment' | 'exercises' | 'roster' | 'templates' | 'onWait'
>;

type Head = Omit<Results, 'students'>;

/** Joins the output folders of all the shards of a run into what one run would have written. */
export function merge(folders: readonly string[], options: MergeOptions = {}): ClassReport {
  const { assignment, templateFolder, title, titles } = openCourse(options, false);
  const rosterFile = options.roster ?? assignment.roster;
  const roster = rosterFile === undefined ? undefined : readRoster(rosterFile, title, titles);
  const output = new OutputFolder(options.out ?? DEFAULT_OUT, options.onWait);
  const own = folders.find((folder) => resolve(folder) === output.path);
  if (own !== undefined) throw new UsageError('shards.outIsShard', { folder: own });
  try {
    output.prepare(CLASS_FILES);
    const seen = new Map<number, { folder: string; head: Head }>();
    const students = folders.flatMap((folder) => {
      const { students: ofShard, ...head } = readConfig<Results>(
        'results',
        join(folder, RESULTS_FILE),
      );
      admit(folder, head, seen);
      return ofShard.map((one) => draftStudent(output.draftFolder, one, readPage(folder, one)));
    });
    const [{ head }] = seen.values();
    const { count } = head.shard!;
    const missing = Array.from({ length: count }, (_, at) => at + 1).filter((at) => !seen.has(at));
    if (missing.length > 0) throw new UsageError('shards.missing', { missing, count });
    students.sort((left, right) => byCodeUnits(left.id, right.id));
    const say = createWording(head.language, templateFolder);
    const joined = joinGraded(folders, output);
    const graded = joined && {
      ...joined,
      roster,
      templateFolder: templateFolder && relative(output.path, templateFolder),
    };
    // The shards of release 1.0.0 do not state the penalty.
    const latePenalty = head.latePenalty ?? (assignment.latePenalty || undefined);
    const isReviewed = existsSync(output.reviewOverrides);
    const notes = isReviewed ? [...head.notes, flag(say, 'review.notMerged')] : head.notes;
    const results = { ...head, latePenalty, notes, shard: undefined, students };
    return publishClass(output, results, { say, roster, templateFolder, graded });
  } finally {
    output.discardDrafts();
  }
}

/** What the shards kept for the review, as one class. Nothing if any has lost its hidden folder. */
function joinGraded(folders: readonly string[], output: OutputFolder): GradedClass | undefined {
  const shards = folders.flatMap((path) => {
    const folder = new OutputFolder(path).lastGraded()?.folder;
    const graded = folder?.readClass();
    return folder && graded ? [{ path, folder, graded }] : [];
  });
  if (shards.length < folders.length) return undefined;
  for (const { folder } of shards) output.gradedDraft.add(folder);
  const [{ path, graded }] = shards;
  return {
    ...graded,
    head: { ...graded.head, shard: undefined },
    unmarked: shards.flatMap((shard) => shard.graded.unmarked),
    overridesFiles: graded.overridesFiles.map((file) => relative(output.path, resolve(path, file))),
    command: undefined,
  };
}

function admit(
  folder: string,
  head: Head,
  seen: Map<number, { folder: string; head: Head }>,
): void {
  const { shard } = head;
  if (shard === undefined) throw new UsageError('shards.notAShard', { folder });
  const [first] = seen.values();
  const aspects = ({ shard, seed, fingerprint, title }: Head): Record<string, unknown> => {
    return { count: shard?.count, seed, settings: fingerprint + title, class: shard?.classDigest };
  };
  for (const [aspect, value] of Object.entries(first ? aspects(first.head) : {})) {
    if (aspects(head)[aspect] === value) continue;
    throw new UsageError('shards.mismatched', { folder, other: first.folder, aspect });
  }
  const other = seen.get(shard.index)?.folder;
  if (other !== undefined) throw new UsageError('shards.repeated', { folder, other, ...shard });
  seen.set(shard.index, { folder, head });
}

function readPage(folder: string, { report }: StudentResult): Buffer {
  try {
    if (!/^students\/[\w-]+\.html$/.test(report)) throw new Error('not a name of ours');
    return readFileSync(join(folder, report));
  } catch {
    throw new UsageError('shards.missingPage', { folder, report });
  }
}
