import { basename, dirname, posix, resolve } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { note } from '../../../core/common/notes';
import type { SourceFile } from '../../../core/common/source-file';
import type { Say } from '../../../core/common/wording';
import { withImports } from '../../../core/compiler/resolve-import';
import type { Work } from '../../../core/grading/work';
import type { Course } from '../../course/course';
import { questionIdsOf } from '../../course/questions';
import { openNamedArchive } from './archive';
import { assembleWork, refusingOverLimit } from './assemble-work';
import { type CodeFile, codeFileAt, codeReader } from './code-file';
import { openPath } from './disk';
import { isArchive, withoutArchiveExtension } from './file-names';
import type { FilesIn } from './follow-imports';
import { matchExercise, type NameMatch, nearestId } from './match-exercise';
import { readWork } from './read-work';
import type { Submission } from './submission';
import { type File, isFolder, type Item, peek } from './tree';

interface Options {
  say: Say;
  /** Absolute paths to skip. */
  exclude: string[];
  only?: readonly string[];
}

interface ExerciseIds {
  ids: readonly string[];
  assignedIds: readonly string[];
}

/** One person's work, for `check`: a folder, a zip or a single file. */
export async function readOwnWork(path: string, options: Options): Promise<Submission> {
  const { say, exclude } = options;
  const item = openPath(path, exclude);
  const called = (name: string, read: Submission['read']): Submission => {
    return { id: name, name, late: false, read };
  };
  if (isFolder(item)) return called(item.name, (ids, ...more) => readWork(item, ids, say, ...more));
  if (isArchive(item.name)) {
    return called(withoutArchiveExtension(item.name), async (ids, ...more) => {
      const { root, close } = await openNamedArchive(path, item.name);
      return readWork(root, ids, say, ...more).finally(close);
    });
  }
  const file = codeFileAt(item.name, item);
  if (!file) throw new UsageError('intake.notCodeOrZip', { path });
  return called(item.name, (ids, assignedIds = ids) =>
    readOneFile(file, dirname(resolve(path)), { ids, assignedIds }, options),
  );
}

/** A scratchpad, then the files that it imports. */
export async function readScript(path: string, say: Say): Promise<SourceFile[]> {
  const item = openPath(path, []);
  const file = isFolder(item) ? undefined : codeFileAt(item.name, item);
  if (!file) throw new UsageError('scratchpad.notAScript', { path });
  // It is read as the answer to an exercise of its own name.
  const id = file.base;
  const work = await readOneFile(
    file,
    dirname(resolve(path)),
    { ids: [id], assignedIds: [id] },
    { say, exclude: [], only: [id] },
  );
  const refusal = work.refusal ?? work.answers[id].refusal;
  if (refusal) throw new UsageError('scratchpad.unreadable', { reason: refusal.message });
  return withImports(
    work.files,
    work.files.find((one) => one.path === work.answers[id].path)!,
  );
}

/** Reads work whose written answers get no mark in this run. A note says so, and names the missing ones. */
export async function readUnmarked(
  submission: Submission,
  course: Course,
  assignedIds?: readonly string[],
): Promise<Work> {
  const ids = questionIdsOf(course);
  const { written, ...work } = await submission.read(
    course.catalogue.ids,
    assignedIds,
    undefined,
    ids,
  );
  if (!written || course.isNarrowed) return work;
  const missing = ids.filter((id) => !Object.hasOwn(written, id)).map((id) => `${id}.md`);
  return { ...work, notes: [...work.notes, note(course.say, 'intake.markedByHand', { missing })] };
}

function readOneFile(
  file: CodeFile,
  folder: string,
  exercises: ExerciseIds,
  { say, only }: Options,
): Promise<Work> {
  return refusingOverLimit(say, async () => {
    const match = matchOneFile(file, basename(folder), exercises, only);
    const read = codeReader(say);
    const candidate = { file, match, code: await read(file) };
    const { files, answers, notes } = await assembleWork(
      [[candidate]],
      filesAround(file, folder),
      read,
      say,
    );
    return { files, answers, notes };
  });
}

function matchOneFile(
  file: CodeFile,
  folderName: string,
  { ids, assignedIds }: ExerciseIds,
  only: readonly string[] | undefined,
): NameMatch {
  const match = matchExercise(file.base, folderName, ids);
  const named = match !== undefined && match.likeness !== 'folder';
  if (!named && only?.length === 1) return { id: only[0], likeness: 'respelt' };
  if (match) return match;
  throw new UsageError('intake.whichExercise', {
    file: file.path,
    nearest: nearestId(file.base, assignedIds),
  });
}

/** Lists only the folders that imports name, so the file may sit in a folder of any size. */
function filesAround(file: CodeFile, home: string): FilesIn {
  return (folder) => {
    let items: Item[];
    try {
      const place = openPath(resolve(home, folder), []);
      items = isFolder(place) ? peek(place) : [];
    } catch {
      return [];
    }
    return items
      .filter((item): item is File => item.kind === 'file')
      .flatMap((item) => codeFileAt(posix.join(folder, item.name), item) ?? [])
      .map((found) => (found.path === file.path ? file : found));
  };
}
