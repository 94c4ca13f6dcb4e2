import { byCodeUnits } from '../../../core/common/text';
import type { Code, CodeFile } from './code-file';
import { isSetAside } from './folder-shapes';
import { copyNumber, likenesses, type NameMatch } from './match-exercise';

export interface Candidate {
  file: CodeFile;
  match: NameMatch;
  code: Code;
  /** The instructor chose it. */
  isChosen?: true;
}

/** The files that could answer one exercise, the chosen one first. The rule is in docs/reference.md. */
export function rankCandidates(candidates: Candidate[]): Candidate[] {
  return ranked(candidates, ({ file, match, code, isChosen }) => [
    Number(!isChosen),
    Number(isBlank(code)),
    Number(file.folder.split('/').some(isSetAside)),
    ...preferences(file, likenesses.indexOf(match.likeness)),
  ]);
}

/** The same rule for the files that one import could mean. */
export function rankHelpers(files: CodeFile[], importedName: string): CodeFile[] {
  const helpers = files.map((file) => ({ file }));
  const order = ranked(helpers, ({ file }) => [
    Number(file.support),
    ...preferences(file, Number(file.base !== importedName)),
  ]);
  return order.map(({ file }) => file);
}

/** Smaller is better, and an earlier entry outweighs all later ones. */
function preferences(file: CodeFile, distanceOfName: number): number[] {
  return [
    Number(file.language === 'js'),
    -(file.source.upload ?? 0),
    distanceOfName,
    Number(!/^[^.]+\.[tj]s$/.test(file.source.name)),
    file.path.split('/').length,
    -copyNumber(file.base),
  ];
}

function ranked<T extends { file: CodeFile }>(items: T[], rankOf: (item: T) => number[]): T[] {
  const ranks = items.map((item) => ({ item, rank: rankOf(item) }));
  ranks.sort((left, right) => {
    const gap = left.rank.map((value, index) => value - right.rank[index]).find(Boolean);
    return gap ?? byCodeUnits(left.item.file.path, right.item.file.path);
  });
  return ranks.map(({ item }) => item);
}

/** An empty file or an untouched starter: it returns nothing, and passes on no one else's code. */
export function isBlank({ text, problem }: Code): boolean {
  if (problem) return false;
  const code = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '');
  if (/\breturn\b|['"]\.\.?\//.test(code)) return false;
  // Where nothing is assigned, as in a starter, an arrow can only be part of a type.
  return !code.includes('=>') || !/\b(?:const|let|var|default|exports)\b/.test(code);
}
