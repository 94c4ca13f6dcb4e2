import { ts } from 'ts-morph';
import { isAssignment, operatorOf, textOf, withoutParentheses } from '../../syntax/code';
import { isBlock } from '../../syntax/statements';
import { after, before, instead, mend, type Mend, respelling } from '../mend';
import { type Declared, isOperand, isWritten, type Tree, type TreeRule } from './tree';

const partsOfTuple = (node: ts.Node): ts.Node[] =>
  operatorOf(node) === ','
    ? [...partsOfTuple((node as ts.BinaryExpression).left), (node as ts.BinaryExpression).right]
    : [node];

/** Commas that make a tuple or a pair of indices elsewhere, and here keep only the last value. */
export const tuples: TreeRule = function* (tree) {
  for (const node of tree.nodes) {
    const { parent } = node;
    if (ts.isVariableDeclarationList(node)) yield* unpacked(node, tree);
    if (operatorOf(node) !== ',' || operatorOf(parent) === ',') continue;
    const parts = partsOfTuple(node);
    const sign = parts.findIndex((one) => operatorOf(one) === '=');
    if (
      ts.isExpressionStatement(parent) &&
      sign > 0 &&
      parts.findLastIndex(isAssignment) === sign
    ) {
      const { left, right } = parts[sign] as ts.BinaryExpression;
      const values = sign < parts.length - 1 ? [before(right, '['), after(node, ']')] : [];
      const opening = isBlock(parent.parent) ? ';[' : '[';
      yield mend('severalAtOnce', node, [before(node, opening), after(left, ']'), ...values]);
    }
    // A part that only has an effect shows that the comma is meant as it is.
    if (
      parts.some((one) => isAssignment(withoutParentheses(one)) || ts.isPostfixUnaryExpression(one))
    )
      continue;
    if (ts.isElementAccessExpression(parent)) {
      yield respelling('m[i, j]', 'm[i][j]', node, [instead(node, parts.map(textOf).join(']['))]);
    } else if (
      ts.isReturnStatement(parent) ||
      (ts.isParenthesizedExpression(parent) && !isOperand(parent))
    ) {
      const whole = ts.isReturnStatement(parent) ? node : parent;
      yield mend('tuple', node, [
        instead(whole, `${whole.pos === whole.getStart() ? ' ' : ''}[${textOf(node)}]`),
      ]);
    }
  }
};

/** `let x, y = f()`, where x is never given a value. */
function* unpacked({ declarations }: ts.VariableDeclarationList, tree: Tree): Iterable<Mend> {
  const last = declarations.at(-1);
  if (
    declarations.length < 2 ||
    !last?.initializer ||
    tree.categoryOf(last.initializer) === 'number'
  )
    return;
  const isNeverSet = (one: ts.VariableDeclaration): boolean => {
    const uses = ts.isIdentifier(one.name) ? tree.usesOf(one as Declared) : [];
    return !one.initializer && uses.length > 0 && !uses.some(isWritten);
  };
  if (declarations.slice(0, -1).every(isNeverSet))
    yield mend('severalAtOnce', last, [before(declarations[0], '['), after(last.name, ']')]);
}
