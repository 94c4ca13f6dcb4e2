import { ts } from 'ts-morph';
import type { Splice } from '../../common/splice';
import { type Change, operatorOf, textOf, withoutParentheses } from '../syntax/code';
import { descendantsOf, isRead, type Scope, type Variable } from '../syntax/scope';

// What makes an edit more or less likely than its family alone says.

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
  /Math\.sqrt\((?=\(*-2(\.0)?\*Math\.log)/,
  /\b(?<share>\w+)\*\(1-\k<share>\)/,
);
const ODDITIES = alternatives(
  /[-+*/]-(?![-;)=])/,
  /[*/]\(1\/[a-z]/,
  /[*/]1(?![\w.])/,
  /\b1-\(1-/,
  /-\(-/,
  /[=(]-\w+\+\w+[;)]/,
  /[-+]0(?![\w.])/,
);

/** What a change of one line adds to an edit's cost, by how natural the line reads before and after. */
export function wordingOfEdit(
  text: string,
  { at, text: added, replaces }: Required<Splice>,
): { cost: number; spoilsIdiom: boolean } {
  const head = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  const tail = /.*/.exec(text.slice(at + replaces, at + replaces + 200))![0];
  const before = (head + text.slice(at, at + replaces) + tail).replace(/\s/g, '');
  const after = (head + added + tail).replace(/\s/g, '');
  const gainIn = (pattern: RegExp): number =>
    (after.match(pattern)?.length ?? 0) - (before.match(pattern)?.length ?? 0);
  const idioms = gainIn(IDIOMS);
  const ofIdioms = idioms > 0 ? RESTORES_IDIOM : idioms < 0 ? BREAKS_IDIOM : 0;
  return { cost: ofIdioms + (gainIn(ODDITIES) > 0 ? AWKWARD : 0), spoilsIdiom: idioms < 0 };
}

// Names that say what a variable holds, which an edit should leave true.
const UNIFORM = /^(u|v|unif|uniform|uniforme|tirage|rand)\d*$/i;
const STANDARD_NORMAL = /^z\d*$/i;
const DEVIATION = /^(sd|std|stdev|sigma|ecart.*|deviation)$/i;
const STEP_OR_SQUARE = /^(dt|h|step|pas|delta|v|s2|sigma2|.*variance.*|.*square.*)$/i;
const FALSIFIES_NAME = 0.8;
// A helper that is given the wrong argument is right as it stands.
const ADAPTS_HELPER = 0.8;
const HINT_OF_PLACE = 0.25;
// Of places that are otherwise equal, the last leaves the most of the student's steps as they were.
const LATER = 0.02;

/** What is missing around a value can often go in two places. This is what its place adds to the cost. */
export function placeCost({ node, pieces, side }: Change, scope: Scope): number {
  if (side || !pieces.includes(node) || !ts.isExpression(node)) return 0;
  const { parent } = node;
  const declared = ts.isVariableDeclaration(parent) ? textOf(parent.name) : '';
  if (UNIFORM.test(declared) && textOf(node) === 'rng()') return FALSIFIES_NAME;
  if (STANDARD_NORMAL.test(declared) && scope.isNumber(node)) return FALSIFIES_NAME;
  const declaration = ts.isIdentifier(node) ? scope.variableOf(node)?.declaration : undefined;
  const isRooted = pieces[0] === 'Math.sqrt';
  const ofName = isRooted && DEVIATION.test(textOf(node)) ? FALSIFIES_NAME : 0;
  if (declaration && ts.isParameter(declaration) && isHelper(declaration.parent))
    return ofName + ADAPTS_HELPER;
  // It belongs inside the helper that made the value, and where a well-named variable is used.
  const value =
    (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || node;
  // To negate a difference where it is used hides that it is the wrong way round.
  if (pieces[0] === '-' && value !== node && operatorOf(withoutParentheses(value)) === '-')
    return FALSIFIES_NAME;
  const callee =
    ts.isCallExpression(value) && ts.isIdentifier(value.expression) && value.expression;
  const isMadeByHelper = callee && callee.text !== 'rng' && scope.variableOf(callee);
  const later = (LATER * node.end) / scope.file.end;
  return ofName - later + (isMadeByHelper || STEP_OR_SQUARE.test(declared) ? HINT_OF_PLACE : 0);
}

/** A function with a name of its own, which is not exported. */
function isHelper(owner: ts.SignatureDeclaration): boolean {
  const named = ts.isFunctionDeclaration(owner) ? owner : owner.parent;
  const isNamed = ts.isFunctionDeclaration(named) || ts.isVariableDeclaration(named);
  return isNamed && !(ts.getCombinedModifierFlags(named) & ts.ModifierFlags.Export);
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
    const isDispensable = ({ category, declaration }: Variable): boolean =>
      category === 'function' ||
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
