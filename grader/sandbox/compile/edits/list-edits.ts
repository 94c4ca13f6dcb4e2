import { ts } from 'ts-morph';
import { groupBy } from '../../../common/group-by';
import type { Splice } from '../../../common/splice';
import { buildProgram } from '../build-program';
import { proposalSplices } from '../count-proposals';
import type { Edit, EditList, EditRequest } from '../program';
import { Workspace } from '../workspace';
import type { Change, Piece, Rule, Suggestion } from './code';
import { EXPRESSION_RULES } from './expression-rules';
import { LANGUAGE_TRAPS } from './language-traps';
import { isOperation, operationsOf, reachedFrom } from './reach';
import { descendantsOf, isRead, Scope, type Variable } from './scope';
import { STATEMENT_RULES } from './statement-rules';
import { type StrippedFile, stripTypes } from './strip-types';

const RULES: Rule[] = [...LANGUAGE_TRAPS, ...EXPRESSION_RULES, ...STATEMENT_RULES];

// Ten times a long answer. Listing takes time in proportion to the square of a function's length.
const MOST_NODES = 6000;
// More than the search's budget lets it try.
const MOST_EDITS = 5000;
// An edit that uses a variable which the student declared and forgot is likelier, and one that
// leaves a variable unused is a way round the slip, not a repair.
const USES_FORGOTTEN = -1.3;
const LEAVES_UNUSED = 1.3;
// The same slip is often made twice, as at both ends of an interval, and seldom more than this.
const MOST_REPEATS = 4;
const REPEATED = 0.3;

/** Lists the small edits of an answer, the likeliest slips first. None if it does not compile. */
export function listEdits(workspace: Workspace, request: EditRequest): EditList | undefined {
  const { source, exports, mainExports, parameters } = request;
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
            cost,
            module,
            affects: affects.map(({ name }) => name),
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
    edits: distinct(edits).slice(0, MOST_EDITS),
  };
}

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

/** The same change, wherever the same code stands in the same surroundings. */
function repeated<S extends Suggestion>(suggestions: S[], nodes: ts.Node[]): S[] {
  const single = suggestions.filter(({ changes }) => changes.length === 1);
  const texts = groupBy(nodes, textOf);
  return [0, 1].flatMap((levels) => {
    const siteOf = (node: ts.Node): ts.Node =>
      levels > 0 || (ts.isToken(node) && !ts.isNumericLiteral(node) && !isRead(node))
        ? node.parent
        : node;
    const recurs = ({ changes: [{ node }] }: S): boolean =>
      texts.get(textOf(siteOf(node)))!.length > 1;
    const groups = groupBy(single.filter(recurs), ({ changes: [{ node, pieces }] }) => {
      const site = siteOf(node);
      return [textOf(site), node.getStart() - site.getStart(), ...pieces.map(textOf)].join('\0');
    });
    return [...groups.values()].flatMap((group) => {
      const changes = [...new Map(group.map(({ changes: [one] }) => [one.node, one])).values()];
      if (changes.length < 2 || changes.length > MOST_REPEATS) return [];
      const isLone = levels === 0 && ts.isIdentifier(changes[0].node);
      return [{ ...group[0], cost: group[0].cost + (isLone ? 3 : 1) * REPEATED, changes }];
    });
  });
}

/** How often each variable of a file is read. */
class Usage {
  private readonly reads = new Map<Variable, number>();
  private readonly readsByNode = new Map<ts.Node, Variable[]>();

  constructor(private readonly scope: Scope) {
    for (const variable of this.readsIn(scope.file)) {
      this.reads.set(variable, (this.reads.get(variable) ?? 0) + 1);
    }
  }

  /** The unused variables that these changes read, and whether they take away the last read of another. */
  after(changes: Change[]): { revived: Variable[]; orphans: boolean } {
    const gains = new Map<Variable, number>();
    const count = (variables: Variable[], by: number): void => {
      for (const variable of variables) gains.set(variable, (gains.get(variable) ?? 0) + by);
    };
    for (const { node, pieces, keepsNode } of changes) {
      if (!keepsNode) count(this.readsIn(node), -1);
      for (const piece of pieces) {
        if (typeof piece === 'string') count(this.named(piece, node), 1);
        else if ('kind' in piece) count(this.readsIn(piece), 1);
      }
    }
    const before = (variable: Variable): number => this.reads.get(variable) ?? 0;
    const changed = [...gains.keys()].filter((variable) => gains.get(variable) !== 0);
    return {
      revived: changed.filter((one) => before(one) === 0 && !isIdle(one)),
      orphans: changed.some(
        (one) => before(one) + gains.get(one)! === 0 && one.sort !== 'function',
      ),
    };
  }

  private named(text: string, at: ts.Node): Variable[] {
    const words: string[] = text.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? [];
    return words.length > 0
      ? this.scope.variablesAt(at).filter(({ name }) => words.includes(name))
      : [];
  }

  private readsIn(node: ts.Node): Variable[] {
    if (!this.readsByNode.has(node)) {
      const names = descendantsOf(node).filter(isRead);
      this.readsByNode.set(
        node,
        names.flatMap((name) => this.scope.variableOf(name) ?? []),
      );
    }
    return this.readsByNode.get(node)!;
  }
}

/** An export or a placeholder is unread on purpose. */
function isIdle({ name, declaration }: Variable): boolean {
  return (
    name.startsWith('_') || !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
  );
}

const textByNode = new WeakMap<ts.Node, string>();

function textOf(piece: Piece): string {
  if (typeof piece === 'string' || !('kind' in piece))
    return typeof piece === 'string' ? piece : '';
  if (!textByNode.has(piece)) textByNode.set(piece, piece.getText());
  return textByNode.get(piece)!;
}

/** Covers only the characters that differ, so that it begins on the line of the slip. */
function sourceSplice({ node, pieces, keepsNode }: Change, file: ts.SourceFile): Required<Splice> {
  const before = keepsNode ? '' : textOf(node);
  const after = pieces.map(textOf).join('');
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    at: node.getStart(file) + head,
    text: after.slice(head, after.length - tail),
    replaces: before.length - head - tail,
  };
}

function compiledSplice(
  { node, pieces, keepsNode }: Change,
  { code, places }: StrippedFile,
): Splice {
  const compiled = (piece: Piece): string => {
    if (typeof piece === 'string' || !('kind' in piece))
      return typeof piece === 'string' ? piece : piece.compiled;
    const { from, to } = places.get(piece)!;
    return code.slice(from, to);
  };
  const { from, to } = places.get(node)!;
  // The space keeps a sign or a name apart from what precedes it.
  return {
    at: from,
    text: ` ${pieces.map(compiled).join('')}`,
    replaces: keepsNode ? 0 : to - from,
  };
}

/** Sorts by cost, and keeps the cheapest of the edits that give the same text. */
function distinct(edits: Edit[]): Edit[] {
  const sorted = edits.toSorted((left, right) => left.cost - right.cost);
  const same = groupBy(sorted, ({ module, source }) => JSON.stringify([module, source]));
  return [...same.values()].map(([cheapest]) => cheapest);
}
