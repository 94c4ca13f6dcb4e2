import { posix } from 'node:path';
import { rankHelpers } from './choose-answer';
import type { CodeFile, ReadCode } from './code-file';
import { withoutCopyMarks } from './match-exercise';

/** The code files directly in a folder of the submission. */
export type FilesIn = (folder: string) => CodeFile[];

export interface Reached {
  file: CodeFile;
  stem: string;
  imported: boolean;
  /** Other files that an import of this one could have meant. */
  rivals: CodeFile[];
}

// Any quoted relative path. Taking one file too many is harmless, and needs no compiler.
const relativePath = /['"`](\.\.?(?:\/[^'"`\n]{0,250})?)['"`]/g;

/** The answers and all that they import, by path, each with the stem that imports know it by. */
export async function followImports(
  answers: CodeFile[],
  filesIn: FilesIn,
  read: ReadCode,
): Promise<Map<string, Reached>> {
  const reached = new Map<string, Reached>();
  const reach = (file: CodeFile, name: string): Reached => {
    const entry = { file, stem: posix.join(file.folder, name), imported: false, rivals: [] };
    reached.set(file.path, entry);
    return entry;
  };
  answers.forEach((file) => reach(file, file.base));
  const followed = new Set<string>();
  // A Map's iterator also visits what is added on the way.
  for (const { file } of reached.values()) {
    for (const [, specifier] of (await read(file)).text.matchAll(relativePath)) {
      const target = posix.join(file.folder, specifier.normalize('NFC'));
      if (followed.has(target)) continue;
      followed.add(target);
      const { name, files } = filesMeantBy(target.replace(/\.[cm]?[tj]s$/i, ''), filesIn);
      if (files.length === 0) continue;
      const helper = files.find((other) => answers.includes(other)) ?? files[0];
      const entry = reached.get(helper.path) ?? reach(helper, name);
      if (entry.imported) continue;
      const rivals = files.filter(
        (other) => other !== helper && other.language === helper.language,
      );
      Object.assign(entry, { imported: true, stem: posix.join(helper.folder, name), rivals });
    }
  }
  return reached;
}

function filesMeantBy(target: string, filesIn: FilesIn): { name: string; files: CodeFile[] } {
  const named = (folder: string, name: string): { name: string; files: CodeFile[] } => {
    const files = filesIn(folder).filter(({ base }) =>
      withoutCopyMarks(base).some((meant) => meant.toLowerCase() === name.toLowerCase()),
    );
    return { name, files: rankHelpers(files, name) };
  };
  const beside = named(posix.dirname(target), posix.basename(target));
  return beside.files.length > 0 ? beside : named(target.replace(/\/$/, ''), 'index');
}
