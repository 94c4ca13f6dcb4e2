import type { Place } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { applySplices, overlap, type Splice } from '../common/splice';
import type { Program } from '../compiler/program';

/** A way of writing that is right in another language, and not in TypeScript. */
export interface Habit {
  /** `habits.<id>` in templates/wording gives the TypeScript spelling, from `data`. */
  id: string;
  data?: Record<string, string>;
}

/** A change to the compiled code of one module. */
export interface Patch {
  /** The place of the module in the program. */
  module: number;
  compiled: Splice[];
}

/** One small change to an answer, which may mend a slip. */
export interface Edit extends Patch {
  /** Lower for a likelier slip. */
  cost: number;
  /** How many operations it writes, which the student did not. */
  writes: number;
  /** In the student's file, the place of the slip first. */
  source: Splice[];
  /** The exports that may run the changed code. */
  affects: string[];
  /** The one criterion that the changed code bears on, if it only computes that one's fields. */
  serves?: string;
  /** Present if what it mends is a fault of language, and not a slip. */
  habit?: Habit;
  /** Whether it breaks code that reads as a textbook's does. */
  spoilsIdiom: boolean;
  /** Whether it brings in a logarithm, a root or the like. */
  bringsFunction: boolean;
}

/** Whether two edits can both be made. */
export function areCompatible(one: Edit, other: Edit): boolean {
  const clash = (side: 'compiled' | 'source'): boolean =>
    one[side].some((splice) => other[side].some((another) => overlap(splice, another)));
  return one.module !== other.module || !(clash('compiled') || clash('source'));
}

/** The files of an answer once these edits are made. */
export function editedFiles(
  files: SourceFile[],
  { modules }: Program,
  edits: readonly Edit[],
): SourceFile[] {
  return files.map((file) => {
    const own = edits.filter(({ module }) => modules[module].path === file.path);
    const splices = own.flatMap(({ source }) => source);
    return { ...file, text: applySplices(file.text, splices) };
  });
}

/** The line of the slip that an edit mends. */
export function placeOf(edit: Edit, { modules }: Program, files: SourceFile[]): Required<Place> {
  const { path, text } = files.find((file) => file.path === modules[edit.module].path)!;
  return { file: path, line: lineAt(text, edit.source[0].at) };
}

export const lineAt = (text: string, at: number): number => text.slice(0, at).split('\n').length;
