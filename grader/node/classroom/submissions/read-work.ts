import { posix } from 'node:path';
import { groupBy } from '../../../core/common/group-by';
import { flag, listing, mostListed, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import { byCodeUnits } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import type { Work } from '../../../core/grading/work';
import { assembleWork, refusedWork, refusingOverLimit } from './assemble-work';
import { type Candidate, rankCandidates } from './choose-answer';
import { type CodeFile, codeFileAt, codeReader, type ReadCode } from './code-file';
import { gatherFiles } from './gather-files';
import { matchExercise, nearestId } from './match-exercise';
import type { ChosenFiles } from './submission';
import type { Folder } from './tree';
import { mayBeWriting, readWrittenAnswers } from './written-answers';

/** Finds the answers in one student's folder, and accounts for every other file in it. */
export function readWork(
  root: Folder,
  ids: readonly string[],
  say: Say,
  assignedIds: readonly string[] = ids,
  chosen: ChosenFiles = new Map(),
  questionIds: readonly string[] = [],
): Promise<Work> {
  return refusingOverLimit(say, async () => {
    const { files, problems } = await gatherFiles(root, say);
    const codeFiles = [...files].flatMap(([path, file]) => codeFileAt(path, file) ?? []);
    // Imports written on Windows or macOS may spell a folder in any case.
    const byFolder = groupBy(codeFiles, (file) => file.folder.toLowerCase());
    const read = codeReader(say);
    const rankings = await findCandidates(codeFiles, ids, read, chosen);
    const filesIn = (folder: string): CodeFile[] => byFolder.get(folder.toLowerCase()) ?? [];
    const { accountedFor, ...work } = await assembleWork(rankings, filesIn, read, say);

    const unmatched = codeFiles.filter((file) => !file.support && !accountedFor.has(file.path));
    const codePaths = new Set(codeFiles.map((file) => file.path));
    const documents = new Map([...files].filter(([path]) => !codePaths.has(path)));
    const { written, taken } = await readWrittenAnswers(documents, questionIds);
    const others = [...documents.keys()].filter((path) => !taken.has(path));
    const unanswered = questionIds.filter((id) => !Object.hasOwn(written, id));
    const strays = unanswered.length > 0 ? others.filter(mayBeWriting) : [];
    const leftOver = [
      ...unmatchedNotes(unmatched, assignedIds, say),
      ...(strays.length > 0
        ? [flag(say, 'intake.strayWriting', { ...listing(strays), unanswered })]
        : []),
      ...otherFileNotes(
        others.filter((path) => !strays.includes(path)),
        assignedIds,
        work,
        say,
      ),
    ];
    const [firstProblem, ...furtherProblems] = problems.slice(0, mostListed);
    if (firstProblem && rankings.length === 0 && unanswered.length === questionIds.length) {
      return refusedWork(firstProblem, [...furtherProblems, ...leftOver]);
    }
    const notes = [...problems.slice(0, mostListed), ...work.notes, ...leftOver];
    return { ...work, ...(questionIds.length > 0 && { written }), notes };
  });
}

async function findCandidates(
  files: CodeFile[],
  ids: readonly string[],
  read: ReadCode,
  chosen: ChosenFiles,
): Promise<Candidate[][]> {
  const candidates: Candidate[] = [];
  for (const [id, name] of chosen) {
    const file = fileCalled(name, files);
    if (!file) continue;
    candidates.push({
      file,
      match: { id, likeness: 'exact' },
      code: await read(file),
      isChosen: true,
    });
  }
  // A file that was chosen for one exercise is no longer the answer to another.
  const taken = new Set(candidates.map(({ file }) => file));
  for (const file of files.filter((one) => !one.support && !taken.has(one))) {
    const match = matchExercise(file.base, posix.basename(file.folder), ids);
    if (match) candidates.push({ file, match, code: await read(file) });
  }
  candidates.sort((left, right) => byCodeUnits(left.match.id, right.match.id));
  return [...groupBy(candidates, ({ match }) => match.id).values()].map(rankCandidates);
}

/** The file of that path, or else the only one whose path ends so, in any case. */
function fileCalled(written: string, files: CodeFile[]): CodeFile | undefined {
  const name = posix.normalize(written.replaceAll('\\', '/'));
  const alike = files.filter(({ path }) =>
    `/${path}`.toLowerCase().endsWith(`/${name.toLowerCase()}`),
  );
  return files.find(({ path }) => path === name) ?? (alike.length === 1 ? alike[0] : undefined);
}

function unmatchedNotes(files: CodeFile[], ids: readonly string[], say: Say): Note[] {
  const notes = files
    .slice(0, mostListed)
    .map(({ path, base }) =>
      flag(say, 'intake.unmatchedFile', { file: path, nearest: nearestId(base, ids) }),
    );
  const rest = files.slice(mostListed).map(({ path }) => path);
  return rest.length > 0 ? [...notes, flag(say, 'intake.unmatchedFiles', listing(rest))] : notes;
}

/** `laplace.py` deserves a look if there is no `laplace.ts`; `essay.pdf` is only mentioned. */
function otherFileNotes(paths: string[], ids: readonly string[], work: Work, say: Say): Note[] {
  const notes: Note[] = [];
  const mentioned: string[] = [];
  for (const path of paths) {
    // A handout holds the lab. Handed in alone, it was mistaken for the download.
    if (/^lab\b.*\.html?$/i.test(posix.basename(path))) {
      if (Object.keys(work.answers).length === 0)
        notes.push(flag(say, 'lab.handedIn', { file: path }));
      continue;
    }
    const id = matchExercise(posix.basename(path).replace(/\..*/, ''), '', ids)?.id;
    const instead = id !== undefined && !Object.hasOwn(work.answers, id) && !/\.md$/i.test(path);
    if (instead && notes.length < mostListed)
      notes.push(flag(say, 'intake.notCode', { file: path, id }));
    else mentioned.push(path);
  }
  if (mentioned.length > 0) notes.push(note(say, 'intake.otherFiles', listing(mentioned)));
  return notes;
}
