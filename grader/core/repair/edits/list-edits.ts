import { ts } from 'ts-morph';
import { groupBy } from '../../common/group-by';
import type { Splice } from '../../common/splice';
import type { Workspace } from '../../compiler/workspace';
import type { Edit } from '../edit';
import type { Reading } from '../reading';
import { type Change, type Family, type Piece, type Suggestion, textOf } from '../syntax/code';
import { parseAnswer } from '../syntax/parse-answer';
import { isOperation, operationsOf, reachedFrom } from '../syntax/reach';
import { descendantsOf, isRead, type Scope } from '../syntax/scope';
import type { StrippedFile } from '../syntax/strip-types';
import { FAMILIES } from './families';
import { LEAVES_UNUSED, placeCost, Usage, USES_FORGOTTEN, wordingOfEdit } from './likelihood';

// More than the search's budget lets it try.
const MOST_EDITS = 5000;
// The same slip is often made twice, as at both ends of an interval, and seldom more than this.
const MOST_REPEATS = 4;
const REPEATED = 0.3;
const FUNCTIONS = /\b(log|exp|sqrt|cbrt|sin|cos|tan)\b|\*\*/;

/** Lists the small edits of an answer, the likeliest slips first. None if it does not compile. */
export function listEdits(
  workspace: Workspace,
  reading: Reading,
  families: Family[] = FAMILIES,
): Edit[] {
  const parsed = parseAnswer(workspace, reading);
  if (!parsed) return [];
  const { exports, mainExports, fields } = reading;
  const { scopes, stripped } = parsed;
  const trees = scopes.map(({ file }) => file);
  const reach = exports.map((name) => ({ name, nodes: reachedFrom(trees, [name]) }));
  // What is left out when a criterion's fields are not computed serves that criterion alone.
  const without = Object.entries(fields).map(([criterion, skipped]) => {
    return { criterion, nodes: reachedFrom(trees, exports, { isStrict: true, skipped }) };
  });
  const needed = reachedFrom(trees, exports, { isStrict: true });
  const operations = operationsOf(trees, mainExports);
  const isReached = (node: ts.Node): boolean => reach.some(({ nodes }) => nodes.has(node));
  const edits = scopes.flatMap((scope, module) =>
    suggestionsFor(scope, isReached, families).flatMap(
      ({ cost, writes, changes, habit, revives }): Edit[] => {
        // An edit that supplies as much as the student wrote is the heart of the answer, not a slip.
        if (writes >= operations + revives) return [];
        if (!changes.every(({ node }) => stripped[module].places.has(node))) return [];
        const source = changes.map((change) => sourceSplice(change, scope.file));
        if (source.every(({ text, replaces }) => text === '' && replaces === 0)) return [];
        // A statement that moves reads as it did.
        const wording = moves(changes) ? undefined : wordingOfEdit(scope.file.text, source[0]);
        const affects = reach.filter(({ nodes }) => changes.some(({ node }) => nodes.has(node)));
        const serves = without.find(({ nodes }) =>
          changes.every(({ node }) => needed.has(node) && !nodes.has(node)),
        );
        return [
          {
            cost: cost + (wording?.cost ?? 0) + placeCost(changes[0], scope),
            writes,
            module,
            source,
            compiled: changes.map((change) => compiledSplice(change, stripped[module])),
            affects: affects.map(({ name }) => name),
            serves: serves?.criterion,
            habit,
            spoilsIdiom: wording?.spoilsIdiom ?? false,
            bringsFunction: changes.some(({ pieces }) =>
              pieces.some((piece) => typeof piece === 'string' && FUNCTIONS.test(piece)),
            ),
          },
        ];
      },
    ),
  );
  return distinct(edits).slice(0, MOST_EDITS);
}

const moves = (changes: Change[]): boolean =>
  changes.some(({ side, pieces }) => side || pieces.length === 0);

interface Ranked extends Suggestion {
  /** The operations in unused code that the edit brings into use. */
  revives: number;
}

function suggestionsFor(
  scope: Scope,
  isReached: (node: ts.Node) => boolean,
  families: Family[],
): Ranked[] {
  const all = scope.nodes
    .filter((node) => node.parent && isReached(node))
    .flatMap((node) => families.flatMap((family) => [...family.suggest(node, scope)]));
  const usage = new Usage(scope);
  return [...all, ...repeated(all, scope.nodes)].map((one) => {
    const { revived, orphans } = usage.after(one.changes);
    const cost =
      one.cost + (revived.length > 0 ? USES_FORGOTTEN : 0) + (orphans ? LEAVES_UNUSED : 0);
    const revives = revived.flatMap(({ declaration }) =>
      descendantsOf(declaration).filter(isOperation),
    ).length;
    return { ...one, cost, revives };
  });
}

/** The same change, wherever the same code stands: in one statement, or in like surroundings anywhere. */
function repeated<S extends Suggestion>(suggestions: S[], nodes: ts.Node[]): S[] {
  const single = suggestions.filter(({ changes }) => changes.length === 1 && !moves(changes));
  const texts = groupBy(nodes, textOf);
  const isWord = (node: ts.Node): boolean =>
    ts.isToken(node) && !ts.isNumericLiteral(node) && !isRead(node);
  const ways = [
    { siteOf: (node: ts.Node) => (isWord(node) ? node.parent : node), within: ts.isStatement },
    {
      siteOf: (node: ts.Node) => (isWord(node) || ts.isIdentifier(node) ? node.parent : node),
      within: ts.isSourceFile,
    },
  ];
  return ways.flatMap(({ siteOf, within }) => {
    const recurs = ({ changes: [{ node }] }: S): boolean =>
      texts.get(textOf(siteOf(node)))!.length > 1;
    const groups = groupBy(single.filter(recurs), ({ changes: [{ node, pieces }] }) => {
      const site = siteOf(node);
      const owner = ts.findAncestor(node, (one) => within(one))!;
      return [
        owner.pos,
        textOf(site),
        node.getStart() - site.getStart(),
        ...pieces.map(textOf),
      ].join('\0');
    });
    return [...groups.values()].flatMap((group) => {
      const changes = [...new Map(group.map(({ changes: [one] }) => [one.node, one])).values()];
      if (changes.length < 2 || changes.length > MOST_REPEATS) return [];
      return [{ ...group[0], cost: group[0].cost + REPEATED, changes }];
    });
  });
}

/** Covers only the characters that differ, so that it begins on the line of the slip. */
function sourceSplice({ node, pieces, side }: Change, file: ts.SourceFile): Required<Splice> {
  const before = side ? '' : textOf(node);
  const after = pieces.map(textOf).join('');
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    at: side === 'after' ? node.end : node.getStart(file) + head,
    text: after.slice(head, after.length - tail),
    replaces: before.length - head - tail,
  };
}

function compiledSplice({ node, pieces, side }: Change, { code, places }: StrippedFile): Splice {
  const compiled = (piece: Piece): string => {
    if (typeof piece === 'string' || !('kind' in piece))
      return typeof piece === 'string' ? piece : piece.compiled;
    const { from, to } = places.get(piece)!;
    return code.slice(from, to);
  };
  const { from, to } = places.get(node)!;
  // The space keeps a sign or a name apart from what precedes it.
  return {
    at: side === 'after' ? to : from,
    text: ` ${pieces.map(compiled).join('')}`,
    replaces: side ? 0 : to - from,
  };
}

/** Sorts by cost, and keeps the cheapest of the edits that give the same text. */
function distinct(edits: Edit[]): Edit[] {
  const sorted = edits.toSorted((left, right) => left.cost - right.cost);
  const same = groupBy(sorted, ({ module, source }) => JSON.stringify([module, source]));
  return [...same.values()].map(([cheapest]) => cheapest);
}
