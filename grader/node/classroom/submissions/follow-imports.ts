import { posix } from 'node:path';
import { groupBy } from '../../../core/common/group-by';
import { quotedPaths } from '../../../core/common/source-file';
import { rankHelpers } from './choose-answer';
import type { CodeFile, ReadCode } from './code-file';
import { spelling, withoutCopyMarks } from './match-exercise';

/** The code files directly in a folder of the submission. */
export type FilesIn = (folder: string) => CodeFile[];

type FilesNamed = (folder: string, name: string) => CodeFile[];

export interface Reached {
  file: CodeFile;
  /** The name that the first import of it gives it, if there is one. */
  importedAs?: string;
  /** Other files that this import could have meant. */
  rivals: CodeFile[];
}

/** The answers and all that they may import, by path. */
export async function followImports(
  answers: CodeFile[],
  filesIn: FilesIn,
  read: ReadCode,
): Promise<Map<string, Reached>> {
  const reached = new Map(
    answers.map((file): [string, Reached] => [file.path, { file, rivals: [] }]),
  );
  const filesNamed = indexByName(filesIn);
  const stems = new Set<string>();
  // A Map's iterator also visits what is added on the way.
  for (const { file } of reached.values()) {
    const targets = targetsOf(file, (await read(file)).text);
    for (const target of targets) {
      const { name, files } = filesMeant(target, file, targets, filesNamed);
      const helper = files.find((other) => other !== file && answers.includes(other)) ?? files[0];
      if (!helper || reached.get(helper.path)?.importedAs !== undefined) continue;
      // One name means one file, whoever imports it.
      if (stems.has(posix.join(helper.folder, name))) continue;
      stems.add(posix.join(helper.folder, name));
      const rivals = files.filter(
        (other) => other !== helper && other.language === helper.language,
      );
      reached.set(helper.path, { file: helper, importedAs: name, rivals });
    }
  }
  return reached;
}

/** Best first. `targets` are all those of the importing file. */
function filesMeant(
  target: string,
  importer: CodeFile,
  targets: ReadonlySet<string>,
  filesNamed: FilesNamed,
): { name: string; files: CodeFile[] } {
  const places = [
    [posix.dirname(target), posix.basename(target)],
    [target, 'index'],
    // An LMS that takes loose files drops their folders.
    [importer.folder, posix.basename(target)],
  ];
  const readings = places.map(([folder, name]) => {
    // Imported under its own name, `step-2` is no copy of `step`; nor is the importer itself.
    const files = filesNamed(folder, name).filter(
      (file) =>
        file.base === name || (file !== importer && !targets.has(posix.join(folder, file.base))),
    );
    return { name, files: rankHelpers(files, name) };
  });
  return readings.find(({ files }) => files.length > 0) ?? readings[0];
}

function targetsOf({ folder }: CodeFile, text: string): Set<string> {
  const paths = quotedPaths(text).map((specifier) =>
    posix.join(folder, specifier.normalize('NFC').replaceAll('\\', '/')),
  );
  return new Set(paths.map((path) => path.replace(/\.[cm]?[tj]s$|\/$/i, '')));
}

/** A file answers to its name in any spelling, with or without its marks of a copy. */
function indexByName(filesIn: FilesIn): FilesNamed {
  const folders = new Map<string, Map<string, { file: CodeFile }[]>>();
  const namesOf = (file: CodeFile): { file: CodeFile; name: string }[] =>
    withoutCopyMarks(file.base).map((name) => ({ file, name: spelling(name) || name }));
  return (folder, name) => {
    const index =
      folders.get(folder) ?? groupBy(filesIn(folder).flatMap(namesOf), (entry) => entry.name);
    folders.set(folder, index);
    return (index.get(spelling(name) || name) ?? []).map(({ file }) => file);
  };
}
