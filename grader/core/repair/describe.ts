import type { Hints } from '../common/assignment';
import { diffOf, REPAIR_ID } from '../common/diff';
import { groupBy } from '../common/group-by';
import type { Diagnosis, LineEdit, Place, Slip } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { applySplices, type Splice } from '../common/splice';
import type { Say } from '../common/wording';
import type { Edit } from './edit';
import type { SearchResult } from './search';

/** A repair as people read it. */
export interface DescribedRepair {
  slip: Required<Slip>;
  /** The line of each of its one or two slips. */
  places: Required<Place>[];
  /** Whether the code does not do in JavaScript what it seems to say. */
  isTrap: boolean;
}

/** Finds the lines that a repair changes, with what each is before and after. */
export function describeRepair(
  { edits, program }: NonNullable<SearchResult['repair']>,
  files: SourceFile[],
): DescribedRepair {
  const fileOf = ({ module }: Edit): SourceFile =>
    files.find(({ path }) => path === program.modules[module].path)!;
  const places = edits.map((edit) => ({
    file: fileOf(edit).path,
    line: lineAt(fileOf(edit).text, edit.source[0].at),
  }));
  const changes = [...groupBy(edits, fileOf)].flatMap(([file, own]) =>
    changedLines(
      file,
      own.flatMap(({ source }) => source),
    ),
  );
  const distinct = [...groupBy(places, ({ file, line }) => `${line} ${file}`).values()].map(
    ([place]) => place,
  );
  return {
    slip: { ...places[0], edits: changes },
    places: distinct,
    isTrap: edits.some(({ isTrap }) => isTrap),
  };
}

const lineAt = (text: string, at: number): number => text.slice(0, at).split('\n').length;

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

/** What a student is told of a repair, after the diagnosis. */
export function repairDiagnosis(
  { slip, places, isTrap }: DescribedRepair,
  hints: Hints,
  say: Say,
): Diagnosis[] {
  if (hints === 'none') return [];
  const lines = places.map((place, index): Diagnosis => {
    const which = places.length === 1 ? 'only' : index === 0 ? 'first' : 'second';
    return { id: 'slip', message: say(`slips.line.${which}`, { isTrap }), ...place };
  });
  return hints === 'fix'
    ? [...lines, { id: REPAIR_ID, message: diffOf(slip.edits).join('\n') }]
    : lines;
}
