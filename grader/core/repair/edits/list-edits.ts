import { ts } from 'ts-morph';
import { groupBy } from '../../common/group-by';
import type { Splice } from '../../common/splice';
import { buildProgram } from '../../compiler/build-program';
import { proposalSplices } from '../../compiler/count-proposals';
import { lineOf, Workspace } from '../../compiler/workspace';
import { areCompatible, type Edit, type EditList, type EditRequest } from '../edit';
import { type Change, type Piece, type Rule, type Suggestion, textOf } from './code';
import { EXPRESSION_RULES } from './expression-rules';
import { GROUPING_RULES } from './grouping-rules';
import { LANGUAGE_TRAPS } from './language-traps';
import { LEAVES_UNUSED, Usage, USES_FORGOTTEN, wordingCost } from './likelihood';
import { missing } from './missing-rules';
import { isOperation, operationsOf, reachedFrom } from './reach';
import { descendantsOf, isRead, Scope } from './scope';
import { STATEMENT_RULES } from './statement-rules';
import { type StrippedFile, stripTypes } from './strip-types';

const RULES: Rule[] = [
  ...LANGUAGE_TRAPS,
  ...EXPRESSION_RULES,
  ...GROUPING_RULES,
  missing,
  ...STATEMENT_RULES,
];

// Ten times a long answer. Listing takes time in proportion to the square of a function's length.
const MOST_NODES = 6000;
// More than the search's budget lets it try.
const MOST_EDITS = 5000;
// The same slip is often made twice, as at both ends of an interval, and seldom more than this.
const MOST_REPEATS = 4;
const REPEATED = 0.3;
// Two edits of one line come after nearly all single ones, and only the likeliest are tried.
const PAIRS = { dearest: 1.3, added: 2.2, most: 300 };

/** Lists the small edits of an answer, the likeliest slips first. None if it does not compile. */
export function listEdits(workspace: Workspace, request: EditRequest): EditList | undefined {
  const { source, exports, mainExports, parameters, fields } = request;
  const built = buildProgram(workspace, source);
  if (built.failure) return undefined;
  const parsed = workspace.load(source.files);
  const counting = source.countsProposals ? proposalSplices(parsed[0]) : [];
  const files = built.value.modules.map(({ path, imports }) => {
    const file = parsed[source.files.findIndex((one) => one.path === path)];
    const splices = counting.flatMap((one) => (one.file === file ? one.splices : []));
    const linked = imports.map(([specifier]) => specifier);
    return { scope: new Scope(file.compilerNode, parameters), linked, splices };
  });
  if (files.reduce((total, { scope }) => total + scope.nodes.length, 0) > MOST_NODES)
    return undefined;

  const trees = files.map(({ scope }) => scope.file);
  const reach = exports.map((name) => ({ name, nodes: reachedFrom(trees, [name]) }));
  // What is left out when a criterion's fields are not computed serves that criterion alone.
  const without = Object.entries(fields).map(([criterion, skipped]) => {
    return { criterion, nodes: reachedFrom(trees, exports, { isStrict: true, skipped }) };
  });
  const needed = reachedFrom(trees, exports, { isStrict: true });
  const operations = operationsOf(trees, mainExports);
  const stripped = files.map(({ scope, linked, splices }) =>
    stripTypes(scope.file, linked, splices),
  );
  const edits = files.flatMap(({ scope }, module) => {
    const isReached = (node: ts.Node): boolean => reach.some(({ nodes }) => nodes.has(node));
    return suggestionsFor(scope, isReached).flatMap(
      ({ rule, cost, writes, changes, revives }): Edit[] => {
        // An edit that supplies as much as the student wrote is the heart of the answer, not a slip.
        if (writes >= operations + revives) return [];
        if (!changes.every(({ node }) => stripped[module].places.has(node))) return [];
        const spliced = changes.map((change) => sourceSplice(change, scope.file));
        if (spliced.every(({ text, replaces }) => text === '' && replaces === 0)) return [];
        const affects = reach.filter(({ nodes }) => changes.some(({ node }) => nodes.has(node)));
        return [
          {
            isTrap: rule.isTrap,
            // A statement that moves reads as it did.
            cost: cost + (moves(changes) ? 0 : wordingCost(scope.file.text, spliced[0])),
            module,
            affects: affects.map(({ name }) => name),
            serves: without.find(({ nodes }) =>
              changes.every(({ node }) => needed.has(node) && !nodes.has(node)),
            )?.criterion,
            source: spliced,
            compiled: changes.map((change) => compiledSplice(change, stripped[module])),
          },
        ];
      },
    );
  });
  const modules = built.value.modules.map((module, at) => ({ ...module, code: stripped[at].code }));
  return {
    program: { ...built.value, modules },
    operations,
    edits: distinct([...edits, ...paired(distinct(edits), trees)]).slice(0, MOST_EDITS),
  };
}

const moves = (changes: Change[]): boolean =>
  changes.some(({ side, pieces }) => side || pieces.length === 0);

interface Ranked extends Suggestion {
  rule: Rule;
  /** The operations in unused code that the edit brings into use. */
  revives: number;
}

function suggestionsFor(scope: Scope, isReached: (node: ts.Node) => boolean): Ranked[] {
  const all = scope.nodes
    .filter((node) => node.parent && isReached(node))
    .flatMap((node) =>
      RULES.flatMap((rule) => [...rule.suggest(node, scope)].map((one) => ({ ...one, rule }))),
    );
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

/** Two likely edits of one line, which a teacher circles as one slip: `round(u * (n - 1))` for `floor(u * n)`. */
function paired(edits: Edit[], files: ts.SourceFile[]): Edit[] {
  const likely = edits.filter(({ cost, source }) => cost <= PAIRS.dearest && source.length === 1);
  const byLine = groupBy(
    likely,
    ({ module, source }) => `${module} ${lineOf(files[module], source[0].at)}`,
  );
  // Two cuts can turn another method into the one that was asked for.
  const cuts = ({ source: [{ text }] }: Edit): boolean => text === '';
  const pairs = [...byLine.values()].flatMap((ofLine) =>
    ofLine.flatMap((one, at) =>
      ofLine
        .slice(at + 1)
        .filter((other) => areCompatible(one, other) && !(cuts(one) && cuts(other)))
        .map((other): Edit => ({
          ...one,
          isTrap: one.isTrap ?? other.isTrap,
          cost: one.cost + other.cost + PAIRS.added,
          source: [...one.source, ...other.source],
          compiled: [...one.compiled, ...other.compiled],
        })),
    ),
  );
  return pairs.sort((left, right) => left.cost - right.cost).slice(0, PAIRS.most);
}

/** Sorts by cost, and keeps the cheapest of the edits that give the same text. */
function distinct(edits: Edit[]): Edit[] {
  const sorted = edits.toSorted((left, right) => left.cost - right.cost);
  const same = groupBy(sorted, ({ module, source }) => JSON.stringify([module, source]));
  return [...same.values()].map(([cheapest]) => cheapest);
}
