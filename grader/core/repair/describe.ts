import { LANGUAGE_PREFIX } from '../common/diff';
import { groupBy } from '../common/group-by';
import { idOfPhrase } from '../common/names';
import type { Diagnosis, LineEdit, Place } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { applySplices, type Splice } from '../common/splice';
import type { Say } from '../common/wording';
import { type Edit, lineAt, placeOf } from './edit';
import type { LanguageFault } from './habits/mend-habits';
import type { Repair } from './search';

/** A repair as people read it. */
export interface DescribedRepair {
  /** The line of each of its one or two slips. There are none if it only mends faults of language. */
  slips: Required<Place>[];
  /** Another line where the one slip could be mended as well. */
  alternative?: Required<Place>;
  faults: LanguageFault[];
  edits: LineEdit[];
}

/**
 * Finds the lines that a repair changes, with what each is before and after. `mended` are the faults
 * of language that were put right before the search.
 */
export function describeRepair(
  { edits, alternative, program }: Repair,
  files: SourceFile[],
  mended: LanguageFault[],
): DescribedRepair {
  const fileOf = ({ module }: Edit): SourceFile =>
    files.find(({ path }) => path === program.modules[module].path)!;
  const faults = edits.flatMap((edit): LanguageFault[] => {
    const { path, text } = fileOf(edit);
    const lines = [...new Set(edit.source.map(({ at }) => lineAt(text, at)))];
    return edit.habit ? [{ ...edit.habit, file: path, lines }] : [];
  });
  // Where a parenthesis was missing we guessed its place, and to move it mends that same fault.
  const movesGuess = (edit: Edit): boolean => {
    const { file, line } = placeOf(edit, program, files);
    const bare = (text: string): string => text.replace(/[\s()]/g, '');
    const { text } = fileOf(edit);
    return (
      mended.some(
        (one) =>
          /^un(closed|opened)$/.test(one.id) && one.file === file && one.lines.includes(line),
      ) && bare(applySplices(text, edit.source)) === bare(text)
    );
  };
  const slips = edits
    .filter((edit) => !edit.habit && !movesGuess(edit))
    .map((edit) => placeOf(edit, program, files));
  return {
    slips: slips.sort((left, right) => left.line - right.line),
    alternative: alternative && slips.length > 0 ? placeOf(alternative, program, files) : undefined,
    faults,
    edits: [...groupBy(edits, fileOf)].flatMap(([file, own]) =>
      changedLines(
        file,
        own.flatMap(({ source }) => source),
      ),
    ),
  };
}

/** Whole lines, so that splices which share one make a single change. */
function changedLines({ path, text }: SourceFile, splices: Splice[]): LineEdit[] {
  const spans: { from: number; to: number; splices: Splice[] }[] = [];
  for (const splice of splices.toSorted((left, right) => left.at - right.at)) {
    const from = text.slice(0, splice.at).lastIndexOf('\n') + 1;
    const to = `${text}\n`.indexOf('\n', splice.at + (splice.replaces ?? 0));
    const last = spans.at(-1);
    if (last && from <= last.to)
      spans[spans.length - 1] = { ...last, to, splices: [...last.splices, splice] };
    else spans.push({ from, to, splices: [splice] });
  }
  return spans.map(({ from, to, splices: within }) => {
    const before = text.slice(from, to);
    const after = applySplices(
      before,
      within.map((splice) => ({ ...splice, at: splice.at - from })),
    );
    return { file: path, line: lineAt(text, from), before, after: after.trimEnd() };
  });
}

/** The changes from the files as handed in: the lines that were mended, and a repair of the mended files. */
export function editsFrom(
  original: SourceFile[],
  mended: SourceFile[],
  repair: LineEdit[],
): LineEdit[] {
  return original.flatMap(({ path, text }, index) => {
    const [before, after] = [text, mended[index].text].map((one) => one.split('\n'));
    const edits: LineEdit[] = [];
    for (let at = 0; at < before.length; at++) {
      const place = { file: path, line: at + 1 };
      const repaired = repair.find(({ file, line }) => file === path && line === place.line);
      const count = repaired?.before.split('\n').length ?? 1;
      if (repaired || before[at] !== after[at])
        edits.push({
          ...place,
          before: before.slice(at, at + count).join('\n'),
          after: repaired?.after ?? after[at].trimEnd(),
        });
      at += count - 1;
    }
    return edits;
  });
}

/** What a student is told of the lines of a repair, after the diagnosis. */
export function slipDiagnosis({ slips, alternative }: DescribedRepair, say: Say): Diagnosis[] {
  const told = (which: string, place: Place): Diagnosis => ({
    id: 'slip',
    message: say(`slips.line.${which}`),
    ...place,
  });
  const [first, second] = slips;
  if (!first) return [];
  if (!second)
    return [told('only', first), ...(alternative ? [told('alternative', alternative)] : [])];
  const isSameLine = first.file === second.file && first.line === second.line;
  return isSameLine ? [told('both', first)] : [told('first', first), told('second', second)];
}

/** Each fault of language once, with its TypeScript spelling. */
export function languageDiagnosis(faults: LanguageFault[], say: Say): Diagnosis[] {
  return faults
    .toSorted((left, right) => left.lines[0] - right.lines[0])
    .map(({ id, data, file, lines: [line, ...others] }) => {
      const also =
        others.length > 0 ? [say('habits.alsoOn', { others, count: others.length })] : [];
      const message = [say(`habits.${id}`, data), ...also].join(' ');
      return { id: `${LANGUAGE_PREFIX}${idOfPhrase(id)}`, message, file, line };
    });
}
