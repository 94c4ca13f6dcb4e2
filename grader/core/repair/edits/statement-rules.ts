import { ts } from 'ts-morph';
import { LOOP_TURN } from '../../compiler/program';
import {
  type Change,
  operatorOf,
  type Piece,
  replacing,
  retype,
  rewrite,
  type Rule,
  type Side,
  type Suggestion,
  textOf,
} from './code';
import { calleeOf, descendantsOf, isRead, Scope, type Variable } from './scope';

// Slips in what runs when: a statement in the wrong block, or a uniform drawn too seldom or too often.

type Block = ts.Block | ts.SourceFile;

const isBlock = (node: ts.Node): node is Block => ts.isBlock(node) || ts.isSourceFile(node);
const isLoop = (node: ts.Node): node is ts.IterationStatement =>
  ts.isIterationStatement(node, false);

/** A line break, and the indentation of the line on which this node begins. */
function breakBefore(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return `\n${/^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))![0]}`;
}

/** Adds a statement beside another, with braces around both if the other stands alone. */
function beside(node: ts.Node, side: Side, added: Piece[]): Change[] {
  const end = { compiled: ';' };
  const pieces =
    side === 'before'
      ? [...added, end, breakBefore(node)]
      : [end, breakBefore(node), ...added, end];
  if (isBlock(node.parent)) return [{ node, side, pieces }];
  return [
    { node, side: 'before', pieces: ['{ ', ...(side === 'before' ? pieces : [])] },
    { node, side: 'after', pieces: [...(side === 'after' ? pieces : []), ' }'] },
  ];
}

const statementsOf = (body: ts.Node): readonly ts.Node[] =>
  isBlock(body) ? body.statements : [body];

/** The bodies of a loop, a test or a function. */
function bodiesOf(statement: ts.Node): ts.Node[] {
  if (isLoop(statement)) return [statement.statement];
  if (ts.isIfStatement(statement))
    return [statement.thenStatement, statement.elseStatement ?? []].flat();
  return ts.isFunctionDeclaration(statement) && statement.body ? [statement.body] : [];
}

/** Nothing runs after one of these. */
const isExit = (node: ts.Node): boolean =>
  ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);

const isSimple = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) || ts.isVariableStatement(node) || isExit(node);

// A statement is seldom further than this from its place, in statements of its block.
const FURTHEST = 3;

const misplaced: Rule = {
  *suggest(node) {
    const { parent } = node;
    if (!isBlock(parent) || !(isSimple(node) || ts.isIfStatement(node))) return;
    const moved = (anchor: ts.Node, side: Side, cost: number): Suggestion => ({
      cost: cost + (isSimple(node) ? 0 : 0.4),
      writes: 0,
      changes: [{ node, pieces: [] }, ...beside(anchor, side, [node])],
    });
    const at = parent.statements.indexOf(node as ts.Statement);
    for (const [index, other] of parent.statements.entries()) {
      const distance = Math.abs(index - at);
      if (distance === 0 || (distance > FURTHEST && ts.isBlock(parent))) continue;
      if (ts.isBlock(parent) && !isExit(index > at ? other : node))
        yield moved(other, index < at ? 'before' : 'after', 1.1 + 0.3 * distance);
      for (const inner of bodiesOf(other).map(statementsOf)) {
        if (inner.length === 0) continue;
        yield moved(inner[0], 'before', ts.isSourceFile(parent) ? 1.4 : index > at ? 0.9 : 1.8);
        if (!isExit(inner.at(-1)!)) yield moved(inner.at(-1)!, 'after', index > at ? 1.8 : 1.3);
      }
    }
    const owner = parent.parent;
    if (owner && (isLoop(owner) || ts.isIfStatement(owner) || ts.isFunctionDeclaration(owner))) {
      yield moved(owner, 'before', ts.isVariableStatement(node) ? 1.1 : 1.6);
      yield moved(owner, 'after', 1.3);
    }
  },
};

const control: Rule = {
  *suggest(node) {
    const metered = (test: ts.Node): Piece[] => [
      'while (',
      { compiled: `${LOOP_TURN}(), ` },
      test,
      ')',
    ];
    if (ts.isIfStatement(node)) {
      const { expression, thenStatement, elseStatement } = node;
      if (!elseStatement) yield retype(node, [...metered(expression), ' ', thenStatement], 1.1, 1);
      else
        yield retype(
          node,
          ['if (', expression, ') ', thenStatement, breakBefore(node), elseStatement],
          2,
        );
      if (isBlock(node.parent)) {
        const earlier = node.parent.statements[node.parent.statements.indexOf(node) - 1];
        if (earlier && ts.isIfStatement(earlier)) yield retype(node, ['else ', node], 1.3);
      }
    }
    if (ts.isWhileStatement(node)) {
      yield retype(node, ['if (', node.expression, ') ', node.statement], 2.2, 1);
      yield retype(node, ['do ', node.statement, ' ', ...metered(node.expression), ';'], 1.7);
    }
    if (ts.isDoStatement(node))
      yield retype(node, [...metered(node.expression), ' ', node.statement], 1.7);
    if (ts.isBreakStatement(node)) yield retype(node, ['continue;'], 1.6);
    if (ts.isContinueStatement(node)) yield retype(node, ['break;'], 1.6);
    const isDroppable =
      ts.isExpressionStatement(node) ||
      ts.isBreakOrContinueStatement(node) ||
      ts.isIfStatement(node);
    if (isDroppable && isBlock(node.parent))
      yield retype(node, [], ts.isIfStatement(node) ? 2.2 : 1.7);
  },
};

const forgotten: Rule = {
  *suggest(node, scope) {
    if (!isLoop(node) && !ts.isIfStatement(node)) return;
    const inner = statementsOf(bodiesOf(node)[0]);
    const last = inner.at(-1);
    if (!last) return;
    const added = (anchor: ts.Node, side: Side, pieces: Piece[], cost: number): Suggestion => ({
      cost,
      writes: 1,
      changes: beside(anchor, side, pieces),
    });
    const lastRun = isExit(last) ? inner.at(-2) : last;
    const atEnd = (pieces: Piece[], cost: number): Suggestion =>
      lastRun ? added(lastRun, 'after', pieces, cost) : added(last, 'before', pieces, cost);
    // Setting a variable again would only paper over the statement that sets it wrongly.
    const isSet = (name: string): boolean =>
      inner.some((one) => ts.isExpressionStatement(one) && textOf(one).startsWith(`${name} = `));
    if (!isLoop(node) && ts.findAncestor(node, isLoop)) yield atEnd(['break;'], 1.3);
    for (const { name, sort, declaration } of scope.variablesAt(node)) {
      if (!ts.isVariableDeclaration(declaration) || declaration.parent.flags & ts.NodeFlags.Const)
        continue;
      const { initializer } = declaration;
      if (initializer && !isSet(name)) {
        const again = [`${name} = `, initializer, ';'];
        yield atEnd(
          again,
          scope.isRandom(initializer) || sort === 'flag' ? 0.7 : isLoop(node) ? 1.5 : 1,
        );
        yield added(inner[0], 'before', again, 1.6);
      }
      if (sort === 'flag' && !isSet(name)) yield atEnd([`${name} = !${name};`], 1.4);
      if (sort !== 'number' || !isLoop(node)) continue;
      yield atEnd([`${name}++;`], 1.4);
      yield added(inner[0], 'before', [`${name}++;`], 1.5);
      for (const term of scope.termsAt(last)) {
        for (const operator of ['+=', '*=', '-='])
          yield atEnd([`${name} ${operator} ${term};`], 3.3);
      }
    }
  },
};

/** The second of two assignments reads what the first has just overwritten. */
const overwritten: Rule = {
  *suggest(node) {
    if (!isBlock(node.parent)) return;
    const next = node.parent.statements[node.parent.statements.indexOf(node as ts.Statement) + 1];
    const pair = [node, next].flatMap((one) =>
      one && ts.isExpressionStatement(one) && operatorOf(one.expression) === '='
        ? [one.expression as ts.BinaryExpression]
        : [],
    );
    if (pair.length < 2) return;
    const [first, second] = pair;
    const together = [
      { compiled: ';' },
      '[',
      first.left,
      ', ',
      second.left,
      '] = [',
      first.right,
      ', ',
      second.right,
      '];',
    ];
    yield {
      cost: 0.8,
      writes: 0,
      changes: [
        { node: next, pieces: together },
        { node, pieces: [] },
      ],
    };
  },
};

const isUniform = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && /^(rng|random)$/.test(calleeOf(node));

const uniforms: Rule = {
  *suggest(node, scope) {
    const valueOf = (variable?: Variable): ts.Node | undefined => {
      const value =
        variable &&
        ts.isVariableDeclaration(variable.declaration) &&
        variable.declaration.initializer;
      return value && variable.sort !== 'function' && scope.isRandom(value) ? value : undefined;
    };
    if (isRead(node) && scope.isNumber(node)) {
      const value = valueOf(scope.variableOf(node));
      // A later use is likelier to be the one that needed a number of its own.
      const isFirstUse = !scope.nodes.some(
        (one) =>
          isRead(one) &&
          one.text === node.text &&
          one.pos < node.pos &&
          one.pos > (value?.pos ?? 0),
      );
      if (value) yield rewrite(node, value, isFirstUse ? 1.2 : 1);
      yield rewrite(node, 'rng()', value ? 1.4 : 3.4);
    }
    if (ts.isCallExpression(node) && scope.isRandom(node)) {
      // A vector that was taken apart is put together again.
      for (const one of scope.nodes.filter(ts.isVariableDeclaration)) {
        const isSame =
          one.end < node.pos && one.initializer && textOf(one.initializer) === textOf(node);
        if (isSame && ts.isArrayBindingPattern(one.name))
          yield rewrite(node, textOf(one.name), 1.5);
      }
      for (const variable of scope.variablesAt(node)) {
        if (valueOf(variable)) yield rewrite(node, variable.name, isUniform(node) ? 1 : 1.5);
      }
    }
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) yield* drawnOnce(node, scope);
  },
};

/** Draws one uniform at the top of a function, in the place of all that it draws. */
function* drawnOnce(body: ts.Block, scope: Scope): Iterable<Suggestion> {
  const draws = descendantsOf(body).filter(isUniform);
  if (
    draws.length === 0 ||
    scope.nodes.some((one) => ts.isIdentifier(one) && one.text === 'uniform')
  )
    return;
  const first = body.statements[0];
  const declaration: Change = {
    node: first,
    pieces: ['const uniform = rng();', breakBefore(first)],
    side: 'before',
  };
  const changes = draws.toReversed().map((draw) => replacing(draw, 'uniform'));
  yield { cost: 1.6, writes: 0, changes: [...changes, declaration] };
}

export const STATEMENT_RULES: Rule[] = [misplaced, control, forgotten, overwritten, uniforms];
