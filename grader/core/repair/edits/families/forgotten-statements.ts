import { ts } from 'ts-morph';
import {
  type Family,
  isAssignment,
  type Piece,
  retype,
  type Side,
  type Suggestion,
  textOf,
} from '../../syntax/code';
import { beside, bodiesOf, isExit, isLoop, statementsOf } from '../../syntax/statements';

/** A short statement that is missing from a loop or a test. */
export const forgottenStatements: Family = {
  *suggest(node, scope) {
    // What is done to one variable is not done to its twin.
    if (
      ts.isExpressionStatement(node) &&
      isAssignment(node.expression) &&
      ts.isIdentifier(node.expression.left)
    ) {
      const own = node.expression.left.text;
      const words = textOf(node).split(/([\w$]+)/);
      for (const { name, declaration } of scope.variablesAt(node, 'number')) {
        if (name === own || words.includes(name) || declaration.parent.flags & ts.NodeFlags.Const)
          continue;
        const twin = words.map((word) => (word === own ? name : word)).join('');
        yield { cost: 2.1, writes: 1, changes: beside(node, 'after', [twin]) };
      }
    }
    // A value that is made, and not kept.
    if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
      for (const { name, declaration } of scope.variablesAt(node)) {
        if (!ts.isVariableDeclaration(declaration) || declaration.parent.flags & ts.NodeFlags.Const)
          continue;
        const isMadeSo = textOf(declaration.initializer ?? '') === textOf(node.expression);
        yield retype(node, [`${name} = `, node], isMadeSo ? 0.6 : 2);
      }
    }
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
    for (const { name, category, declaration } of scope.variablesAt(node)) {
      // What the body has just made, or a draw that was made before it.
      const made = scope
        .variablesAt(last)
        .filter((one) => one.name !== name && ts.isVariableDeclaration(one.declaration))
        .filter((one) => one.declaration.pos > node.pos || scope.isRandom(one.declaration));
      if (category === 'list' && isLoop(node) && !textOf(node).includes(`${name}.push`)) {
        for (const term of scope.termsAt(last)) yield atEnd([`${name}.push(${term});`], 2.4);
      }
      const isVariable = ts.isVariableDeclaration(declaration);
      const isConstant = isVariable && declaration.parent.flags & ts.NodeFlags.Const;
      if (isConstant || category === 'function') continue;
      for (const other of isSet(name) ? [] : made) {
        if (other.category === category) yield atEnd([`${name} = ${other.name};`], 1.5);
      }
      if (!isVariable) continue;
      const { initializer } = declaration;
      if (initializer && !isSet(name)) {
        const again = [`${name} = `, initializer, ';'];
        yield atEnd(
          again,
          scope.isRandom(initializer) || category === 'flag' ? 0.7 : isLoop(node) ? 1.5 : 1,
        );
        yield added(inner[0], 'before', again, 1.6);
      }
      if (category === 'flag' && !isSet(name)) yield atEnd([`${name} = !${name};`], 1.4);
      if (category !== 'number' || !isLoop(node)) continue;
      yield atEnd([`${name}++;`], 1.4);
      yield added(inner[0], 'before', [`${name}++;`], 1.5);
      for (const term of scope.termsAt(last)) {
        for (const operator of ['+=', '*=', '-='])
          yield atEnd([`${name} ${operator} ${term};`], 3.3);
      }
    }
  },
};
