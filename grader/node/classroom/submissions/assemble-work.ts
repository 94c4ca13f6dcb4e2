import { posix } from 'node:path';
import { flag, listing, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { SourceFile } from '../../../core/common/source-file';
import { byCodeUnits } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import type { Answer, Work } from '../../../core/grading/work';
import { type Candidate, isBlank } from './choose-answer';
import type { Code, CodeFile, ReadCode } from './code-file';
import { type FilesIn, followImports } from './follow-imports';
import { OverLimit } from './limits';

export interface Assembly extends Work {
  /** Paths that are graded, imported, or named in a note as set aside. */
  accountedFor: Set<string>;
}

/** Makes the work from each exercise's candidates, given with the chosen one first. */
export async function assembleWork(
  rankings: Candidate[][],
  filesIn: FilesIn,
  read: ReadCode,
  say: Say,
): Promise<Assembly> {
  const chosen = rankings.map(([first]) => first.file);
  const reached = await followImports(chosen, filesIn, read);
  const accountedFor = new Set(rankings.flat().map(({ file }) => file.path));
  const files: SourceFile[] = [];
  const notes: Note[] = [];
  let isWhole = true;
  for (const { file, importedAs, rivals } of reached.values()) {
    const meant = posix.join(file.folder, importedAs ?? file.base);
    const stem = files.some((other) => other.stem === meant) ? file.path : meant;
    const code = await read(file);
    files.push({ path: file.path, stem, language: file.language, text: code.text });
    [file, ...rivals].forEach(({ path }) => accountedFor.add(path));
    isWhole &&= !code.problem;
    if (code.problem) notes.push(code.problem);
    if (chosen.includes(file)) continue;
    notes.push(...encodingNotes(file, code, say));
    const unused = rivals.map(({ path }) => path).filter((path) => !reached.has(path));
    if (unused.length > 0) {
      notes.push(flag(say, 'intake.severalHelpers', { file: file.path, ...listing(unused) }));
    }
  }
  const answers: [string, Answer][] = [];
  for (const [first, ...others] of rankings) {
    const rivals = others.filter(({ file }) => !reached.has(file.path));
    const refusal = isWhole ? undefined : await firstProblem(first.file, filesIn, read);
    answers.push([
      first.match.id,
      { ...answerFrom(first, rivals, say), ...(refusal && { refusal }) },
    ]);
  }
  files.sort((left, right) => byCodeUnits(left.path, right.path));
  return { files, answers: Object.fromEntries(answers), notes, accountedFor };
}

async function firstProblem(
  answer: CodeFile,
  filesIn: FilesIn,
  read: ReadCode,
): Promise<Note | undefined> {
  for (const { file } of (await followImports([answer], filesIn, read)).values()) {
    const { problem } = await read(file);
    if (problem) return problem;
  }
  return undefined;
}

function answerFrom(
  { file, match, code, isChosen }: Candidate,
  rivals: Candidate[],
  say: Say,
): Answer {
  const data = { file: file.path, id: match.id };
  const notes = encodingNotes(file, code, say);
  const others = rivals.length > 0 && { otherFiles: rivals.map((rival) => rival.file.path) };
  if (isChosen) {
    const chosen = note(say, 'intake.chosenFile', data);
    return { path: file.path, notes: [chosen, ...notes], ...others, isChosen };
  }
  if (file.language === 'js') notes.unshift(note(say, 'intake.javascriptFile', data));
  else if (file.path !== `${match.id}.ts`) notes.unshift(note(say, 'intake.assumedFile', data));
  if (rivals.length > 0) {
    const harmless = rivals.every((rival) => rival.code.text === code.text || isBlank(rival.code));
    const paths = listing(rivals.map((rival) => rival.file.path));
    notes.push(
      (harmless && !code.problem ? note : flag)(say, 'intake.severalFiles', { ...data, ...paths }),
    );
  }
  return { path: file.path, notes, ...others };
}

function encodingNotes({ path }: CodeFile, { encoding }: Code, say: Say): Note[] {
  if (encoding === 'utf-8') return [];
  const name = encoding === 'windows-1252' ? 'Windows-1252' : 'UTF-16';
  return [note(say, 'intake.assumedEncoding', { file: path, encoding: name })];
}

export function refusedWork(refusal: Note, notes: Note[] = []): Work {
  return { files: [], answers: {}, notes, refusal };
}

export async function refusingOverLimit(say: Say, read: () => Promise<Work>): Promise<Work> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
    return refusedWork(flag(say, error.key, { limit: error.limit }));
  }
}
