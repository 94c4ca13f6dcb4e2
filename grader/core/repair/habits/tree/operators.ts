import { ts } from 'ts-morph';
import { isNegation, operatorOf, textOf } from '../../syntax/code';
import { after, before, instead, mend, respelling } from '../mend';
import { WHOLE_DIVISION } from '../tokens/comments';
import { asAtom, type Tree, type TreeRule } from './tree';

const isOrder = (node: ts.Node): node is ts.BinaryExpression => /^[<>]=?$/.test(operatorOf(node));

/** Operators that TypeScript has, with another meaning. */
export const misreadOperators: TreeRule = function* (tree) {
  // Whoever shifts bits knows what `^` does.
  const knowsBits = tree.nodes.some(
    (node) => /^(<<|>>>?)=?$/.test(operatorOf(node)) || textOf(node) === 'Math.imul',
  );
  for (const node of tree.nodes) {
    if (ts.isArrowFunction(node) && isCondition(node))
      yield respelling('=>', '>=', node, [instead(node.equalsGreaterThanToken, '>=')]);
    if (ts.isCallExpression(node) && node.arguments.length === 1 && isFactor(node.expression, tree))
      yield mend('product', node, [after(node.expression, ' * ')]);
    if (
      ts.isNonNullExpression(node) &&
      ts.isIdentifier(node.expression) &&
      tree.categoryOf(node.expression) === 'number'
    )
      yield respelling('n!', 'gamma(n + 1)', node, [
        instead(node, `gamma(${node.expression.text} + 1)`),
      ]);
    if (
      ts.isElementAccessExpression(node) &&
      /^Math\.[a-z]\w+$|\.push$/.test(textOf(node.expression))
    ) {
      const callee = textOf(node.expression);
      yield respelling(`${callee}[x]`, `${callee}(x)`, node, [
        instead(node, `${callee}(${textOf(node.argumentExpression)})`),
      ]);
    }
    if (!ts.isBinaryExpression(node)) continue;
    const { left, operatorToken: sign, right } = node;
    const operator = operatorOf(node);
    if (operator === '^' && !knowsBits) yield mend('power', sign, [instead(sign, '**')]);
    if (operator === 'in' && tree.categoryOf(right) === 'list')
      yield respelling('x in xs', 'xs.includes(x)', sign, [
        instead(node, `${asAtom(right)}.includes(${textOf(left)})`),
      ]);
    if (isOrder(node) && isOrder(left))
      yield mend('chain', node, [after(left, ` && ${textOf(left.right)}`)]);
    if (operator === '=' && isCondition(node)) yield mend('equality', sign, [instead(sign, '===')]);
    const written = tree.file.text.slice(sign.getStart(), sign.end + 2);
    if (/^=(\+|- )/.test(written) && written[2] !== '+')
      yield respelling(written.slice(0, 2), `${written[1]}=`, sign, [
        { at: sign.getStart(), text: `${written[1]}=`, replaces: 2 },
      ]);
    if (tree.file.text.startsWith(WHOLE_DIVISION, sign.getStart())) {
      const plain = { at: sign.getStart(), text: '/', replaces: WHOLE_DIVISION.length };
      yield { at: node.pos, splices: [before(node, 'Math.floor('), plain, after(right, ')')] };
    }
  }
};

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (/^(&&|\|\|)$/.test(operatorOf(parent))) return isCondition(parent);
  if (ts.isParenthesizedExpression(parent))
    return ts.isConditionalExpression(parent.parent)
      ? parent.parent.condition === parent
      : isCondition(parent);
  const isTest =
    ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
  return isTest && parent.expression === node;
}

/** A number before a parenthesis on the same line: `2(1 - u)`. */
function isFactor(callee: ts.Node, tree: Tree): boolean {
  const isSameLine = /^ *\(/.test(tree.file.text.slice(callee.end, callee.end + 20));
  return isSameLine && (tree.categoryOf(callee) === 'number' || textOf(callee) === 'Math.PI');
}

/** TypeScript refuses `-x ** 2`, though the tree that it makes of it is sound. */
export const negatedPowers: TreeRule = function* (tree) {
  for (const node of tree.nodes) {
    if (operatorOf(node) !== '**') continue;
    const { left } = node as ts.BinaryExpression;
    if (isNegation(left))
      yield mend('negatedPower', node, [before(left.operand, '('), after(node, ')')]);
  }
};
