import { ts } from 'ts-morph';
import { isArithmetic, operatorOf, withoutParentheses } from '../../syntax/code';
import { calleeOf } from '../../syntax/scope';
import { after, before, mend } from '../mend';
import { ownerOf, type TreeRule } from './tree';

/** Arithmetic that mixes a BigInt with a number, which Python and R would allow. */
export const mixedIntegers: TreeRule = function* (tree) {
  /** True for a BigInt, false for a number, and undefined if the code does not show which. */
  function isBig(expression: ts.Node, depth: number = 0): boolean | undefined {
    const node = withoutParentheses(expression);
    if (ts.isBigIntLiteral(node) || ts.isNumericLiteral(node)) return ts.isBigIntLiteral(node);
    if (ts.isCallExpression(node) && /^(BigInt|Number)$/.test(calleeOf(node)))
      return calleeOf(node) === 'BigInt';
    if (isArithmetic(node)) {
      // An operation that is itself mixed shows nothing until it is mended.
      const [left, right] = [node.left, node.right].map((side) => isBig(side, depth));
      return left === right ? left : undefined;
    }
    const declaration = ts.isIdentifier(node) && depth < 5 ? tree.declarationOf(node) : undefined;
    if (!declaration) return undefined;
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && isBig(declaration.initializer, depth + 1);
    // What a graded function is given is made of plain numbers.
    const isGiven = tree.reading.exports.some(
      (name) => tree.functionNamed(name) === ownerOf(declaration),
    );
    return isGiven &&
      ts.isParameter(ts.findAncestor(declaration, (one) => ts.isFunctionLike(one.parent))!)
      ? false
      : undefined;
  }

  for (const node of tree.nodes.filter(isArithmetic)) {
    const sides = [node.left, node.right];
    const [big, small] = [true, false].map((wanted) => sides.find((one) => isBig(one) === wanted));
    if (!big || !small) continue;
    // A quotient of BigInts is rounded, so there it is the BigInt that changes.
    const [side, kind] = operatorOf(node) === '/' ? [big, 'Number'] : [small, 'BigInt'];
    yield mend('bigInt', node, [before(side, `${kind}(`), after(side, ')')]);
  }
};
