import { ts } from 'ts-morph';
import type { Splice } from '../../common/splice';
import type { Change } from './code';
import { descendantsOf, isRead, Scope, type Variable } from './scope';

// What makes an edit more or less likely than its rule alone says.

// An edit that uses a variable which the student declared and forgot is likelier, and one that
// leaves a variable unused is a way round the slip, not a repair.
export const USES_FORGOTTEN = -1.3;
export const LEAVES_UNUSED = 1.3;
// Code that reads as a textbook's is seldom the slip, and a repair often restores such code.
const RESTORES_IDIOM = -0.6;
const BREAKS_IDIOM = 1.2;
// Nobody writes `a + -b` on purpose.
const AWKWARD = 0.7;

const alternatives = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

// These are matched on a line without its spaces.
const IDIOMS = alternatives(
  /-=?\(?(2\*)?(?=Math\.log\()/,
  /Math\.log\((1-)?\w+(\(\))?\)\)?\/(?!-)/,
  /Math\.exp\(\(*-/,
  /=0;\w+<(?!=)/,
  /=1;\w+<=/,
  /2\*Math\.PI\b/,
  /1\.96\*/,
  /\/(?<=Math\.sqrt\(.*\/)\(?n\b/,
  /\/Math\.sqrt\(n\)/,
);
const ODDITIES = alternatives(
  /[-+*/]-(?![-;)=])/,
  /[*/]\(1\/[a-z]/,
  /[*/]1(?![\w.])/,
  /\b1-\(1-/,
  /[-+]0(?![\w.])/,
);

/** What a change of one line adds to an edit's cost, by how natural the line reads before and after. */
export function wordingCost(text: string, { at, text: added, replaces }: Required<Splice>): number {
  const head = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  const tail = /.*/.exec(text.slice(at + replaces, at + replaces + 200))![0];
  const before = (head + text.slice(at, at + replaces) + tail).replace(/\s/g, '');
  const after = (head + added + tail).replace(/\s/g, '');
  const gainIn = (pattern: RegExp): number =>
    (after.match(pattern)?.length ?? 0) - (before.match(pattern)?.length ?? 0);
  const idioms = gainIn(IDIOMS);
  return (
    (idioms > 0 ? RESTORES_IDIOM : idioms < 0 ? BREAKS_IDIOM : 0) +
    (gainIn(ODDITIES) > 0 ? AWKWARD : 0)
  );
}

/** How often each variable of a file is read. */
export class Usage {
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
    for (const { node, pieces, side } of changes) {
      if (!side) count(this.readsIn(node), -1);
      for (const piece of pieces) {
        if (typeof piece === 'string') count(this.named(piece, node), 1);
        else if ('kind' in piece) count(this.readsIn(piece), 1);
      }
    }
    const before = (variable: Variable): number => this.reads.get(variable) ?? 0;
    // A variable whose value is written out in its place has done its work.
    const isDispensable = ({ sort, declaration }: Variable): boolean =>
      sort === 'function' ||
      changes.some(({ pieces }) =>
        pieces.includes((declaration as ts.VariableDeclaration).initializer!),
      );
    const changed = [...gains.keys()].filter((variable) => gains.get(variable) !== 0);
    return {
      revived: changed.filter((one) => before(one) === 0 && !isIdle(one)),
      orphans: changed.some((one) => before(one) + gains.get(one)! === 0 && !isDispensable(one)),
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
