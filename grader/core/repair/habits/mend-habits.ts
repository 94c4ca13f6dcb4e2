import { ts } from 'ts-morph';
import { groupBy } from '../../common/group-by';
import type { SourceFile } from '../../common/source-file';
import { applySplices, overlap, type Splice } from '../../common/splice';
import { syntaxErrorsOf, type Workspace } from '../../compiler/workspace';
import { type Habit, lineAt } from '../edit';
import type { Reading } from '../reading';
import { textOf } from '../syntax/code';
import { reachedFrom } from '../syntax/reach';
import { type Substance, substanceOf } from '../syntax/substance';
import { foreignLanguageOf } from './foreign-answers';
import type { Mend } from './mend';
import { TOKEN_RULES, TREE_RULES } from './rules';
import { tokenise } from './tokens/tokens';
import { negatedPowers } from './tree/operators';
import { Tree } from './tree/tree';

/** A fault of language, with all the lines of one file where it is made. */
export interface LanguageFault extends Habit {
  file: string;
  lines: number[];
}

export interface Mended {
  /** In the order of the lines. */
  faults: LanguageFault[];
  /** With the faults put right, as far as they can be. Every line keeps its number. */
  files: SourceFile[];
  /** Present if the whole answer is in another language. Nothing is then mended. */
  foreign?: { language: string; line: number };
  /** Of the mended code, even if it does not parse. */
  substance: Substance;
}

// Each round mends every instance of one family, so a very foreign page takes about twenty.
const MOST_ROUNDS = 60;
// Several times a long answer. Some rules take time in proportion to the square of the length.
const MOST_TOKENS = 8000;

/** Finds what an answer writes as another language does, and writes it as TypeScript. */
export function mendHabits(workspace: Workspace, reading: Reading): Mended {
  const { files: original } = reading.source;
  const mended = original.map((file, at) => mendFile(workspace, file, reading, at === 0));
  const files = mended.map(({ file }) => file);
  const substance = substanceOf(
    workspace.load(files).map(({ compilerNode }) => compilerNode),
    reading,
  );
  const foreign = foreignLanguageOf(tokenise(original[0].text), reading.exports);
  if (foreign) return { faults: [], files: original, foreign, substance };
  return { faults: mended.flatMap(({ faults }) => faults), files, substance };
}

function mendFile(
  workspace: Workspace,
  file: SourceFile,
  reading: Reading,
  isEntry: boolean,
): { file: SourceFile; faults: LanguageFault[] } {
  const found: { habit: Habit; line: number }[] = [];
  let { text } = file;
  for (let round = 0, isChanged = true; round < MOST_ROUNDS && isChanged; round++) {
    isChanged = false;
    for (const mends of mendsByRule(workspace, { ...file, text }, reading, isEntry)) {
      const made = compatible(mends);
      for (const { habit, at } of made) if (habit) found.push({ habit, line: lineAt(text, at) });
      // At one position, what is put in goes before what is replaced.
      const splices = made
        .flatMap((one) => one.splices)
        .sort((left, right) => Number(!!left.replaces) - Number(!!right.replaces));
      const changed = applySplices(
        text,
        splices.map((one) => keepingLines(one, text)),
      );
      isChanged = changed !== text;
      text = changed;
      if (isChanged) break;
    }
  }
  found.sort((left, right) => left.line - right.line);
  const faults = [...groupBy(found, ({ habit }) => sameFault(habit)).values()].map((same) => ({
    ...same[0].habit,
    file: file.path,
    lines: [...new Set(same.map(({ line }) => line))],
  }));
  return { file: { ...file, text }, faults };
}

// These are one lesson, whichever variables or loops they are about.
const ONE_LESSON = ['undeclared', 'constant', 'loop', 'export', 'condition', 'notTaken'];

function sameFault({ id, data }: Habit): string {
  return ONE_LESSON.includes(id) ? id : `${id} ${data?.name ?? data?.wrong ?? data?.right}`;
}

function* mendsByRule(
  workspace: Workspace,
  file: SourceFile,
  reading: Reading,
  isEntry: boolean,
): Iterable<Mend[]> {
  const tokens = tokenise(file.text);
  if (tokens.length > MOST_TOKENS) return;
  const [parsed] = workspace.load([file]);
  const isBroken = syntaxErrorsOf(parsed).length > 0;
  for (const rule of TOKEN_RULES) yield [...rule({ text: file.text, tokens, isBroken })];
  const tree = new Tree(parsed.compilerNode, reading, isEntry);
  yield [...negatedPowers(tree)];
  if (isBroken) return;
  // Unused code keeps no answer from running, unless the engine refuses it outright.
  const reached = isEntry ? reachedFrom([tree.file], reading.exports) : undefined;
  const unused = tree.file.statements.filter(
    (one) =>
      reached &&
      !reached.has(one) &&
      (ts.isFunctionDeclaration(one) || /=>|\bfunction\b/.test(textOf(one))),
  );
  const matters = ({ at, habit }: Mend): boolean =>
    /^(field|declaredAgain|export)/.test(habit?.id ?? '') ||
    unused.every(({ pos, end }) => at < pos || at >= end);
  for (const rule of TREE_RULES) yield [...rule(tree)].filter(matters);
}

/** Of mends that touch the same text, the first. The others are found again in the next round. */
function compatible(mends: Mend[]): Mend[] {
  const splices: Splice[] = [];
  return mends.filter((one) => {
    const isFree = one.splices.every((splice) => splices.every((other) => !overlap(splice, other)));
    if (isFree) splices.push(...one.splices);
    return isFree;
  });
}

/** Gives a splice as many line breaks as the text that it replaces has. */
function keepingLines(splice: Splice, text: string): Splice {
  const breaksIn = (part: string): number => part.split('\n').length - 1;
  const wanted = breaksIn(text.slice(splice.at, splice.at + (splice.replaces ?? 0)));
  if (breaksIn(splice.text) === wanted) return splice;
  return { ...splice, text: splice.text.replace(/(\/\/.*)?\n/g, ' ') + '\n'.repeat(wanted) };
}
