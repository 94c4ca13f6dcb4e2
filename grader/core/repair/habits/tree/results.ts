import { ts } from 'ts-morph';
import { isAssignment, operatorOf, textOf, withoutParentheses } from '../../syntax/code';
import { descendantsOf } from '../../syntax/scope';
import { bodiesOf } from '../../syntax/statements';
import { after, before, instead, mend, type Mend } from '../mend';
import { functionOf, isWritten, ownerOf, type Tree, type TreeRule } from './tree';

/** What the fields of an estimate are also called. */
const FIELDS = {
  value: /^(val|valeur|estimate|estimation|est|mean|moyenne|result)$/i,
  low: /^(lo|lower|inf|min|bas|left|lower_?bound|ci_?low(er)?)$/i,
  high: /^(hi|up|upper|sup|max|haut|right|upper_?bound|ci_?(high|upper))$/i,
};
const NAMES = Object.keys(FIELDS);

/** Results that are not returned, or not in the form that TypeScript gives them. */
export const results: TreeRule = function* (tree) {
  for (const node of tree.nodes) {
    if (ts.isShorthandPropertyAssignment(node) && node.equalsToken && !isWritten(node.parent))
      yield mend('field', node, [
        { at: node.name.end, text: ':', replaces: node.equalsToken.end - node.name.end },
      ]);
  }
  for (const declaration of tree.declarations) {
    const own = functionOf(declaration);
    if (!own?.body || !ts.isBlock(own.body)) continue;
    const name = declaration.name.text;
    const isGraded = tree.isEntry && tree.reading.exports.includes(name);
    const returns = descendantsOf(own.body)
      .filter(ts.isReturnStatement)
      .filter((one) => ownerOf(one) === own);
    const [first, second] = own.body.statements;
    if (second && /^throw new Error\(.TODO.\)/.test(textOf(first)))
      yield mend('leftOver', first, [instead(first, '')]);
    const isWanted =
      isGraded ||
      tree
        .callsOf(declaration)
        .some(({ parent }) => !ts.isExpressionStatement(parent) && !ts.isArrowFunction(parent));
    if (isWanted)
      yield* unreturned(
        own.body,
        returns.length === 0,
        (callee) => tree.declarationsNamed(callee).length > 0,
      );
    if (!isGraded || Object.hasOwn(tree.reading.arguments, name)) continue;
    const hasFields = Object.values(tree.reading.fields).flat().includes('low');
    for (const { expression } of returns) {
      const value = expression && withoutParentheses(expression);
      if (value && hasFields) yield* asEstimate(value);
      else if (value && VECTOR_MAKERS.includes(name)) yield* asNumbers(value, tree);
    }
  }
};

// Calls that are made for their value, and not for an effect.
const COMPUTES = /^Math\.|\.(map|filter|reduce|slice|concat|flat|from|sort)$/;
// The exports whose result is a number or a list.
const VECTOR_MAKERS = ['sample', 'propose', 'step', 'optimise'];

/** In R a function gives its last value, and in MATLAB the last that it sets. */
function* unreturned(
  last: ts.Node | undefined,
  neverReturns: boolean,
  isOwn: (name: string) => boolean,
): Iterable<Mend> {
  if (!last) return;
  if (ts.isBlock(last)) yield* unreturned(last.statements.at(-1), neverReturns, isOwn);
  if (ts.isIfStatement(last) && last.elseStatement)
    for (const body of bodiesOf(last)) yield* unreturned(body, neverReturns, isOwn);
  const value = ts.isExpressionStatement(last) ? last.expression : undefined;
  const callee = value && ts.isCallExpression(value) ? textOf(value.expression) : '';
  const set = ts.isVariableStatement(last)
    ? last.declarationList.declarations.at(-1)!.name
    : value && isAssignment(value) && value.left;
  if (set) {
    if (neverReturns && ts.isIdentifier(set) && ts.isBlock(last.parent))
      yield mend('noReturn', last, [after(last, `; return ${set.text};`)]);
  } else if (callee === 'console.log') {
    const printed = (value as ts.CallExpression).arguments.at(-1);
    if (neverReturns && printed && !ts.isCallExpression(printed))
      yield mend('noReturn', last, [instead(value!, `return ${textOf(printed)}`)]);
  } else if (
    value &&
    (!callee || COMPUTES.test(callee) || isOwn(callee)) &&
    !ts.isPostfixUnaryExpression(value)
  ) {
    yield mend('noReturn', last, [before(last, 'return ')]);
  }
}

function* asEstimate(value: ts.Node): Iterable<Mend> {
  if (ts.isArrayLiteralExpression(value) && value.elements.length === NAMES.length) {
    const fields = value.elements.map((one, at) => `${NAMES[at]}: ${textOf(one)}`);
    yield mend('estimate', value, [instead(value, `{ ${fields.join(', ')} }`)]);
  }
  if (!ts.isObjectLiteralExpression(value) || value.properties.some(ts.isSpreadAssignment)) return;
  const written = value.properties.map(({ name }) => textOf(name!).replace(/['"]/g, ''));
  const absent = Object.entries(FIELDS).filter(([name]) => !written.includes(name));
  for (const [at, property] of value.properties.entries()) {
    if (NAMES.includes(written[at])) continue;
    const isInPlace = written.length === NAMES.length && !written.includes(NAMES[at]);
    const right =
      absent.find(([, others]) => others.test(written[at]))?.[0] ?? (isInPlace && NAMES[at]);
    if (!right) continue;
    const splice = ts.isShorthandPropertyAssignment(property)
      ? before(property, `${right}: `)
      : instead(property.name!, right);
    yield mend('estimate', property, [splice]);
  }
}

function isTruthValue(expression: ts.Node): boolean {
  const node = withoutParentheses(expression);
  if (/^(&&|\|\|)$/.test(operatorOf(node)))
    return isTruthValue((node as ts.BinaryExpression).right);
  return /^([<>]=?|[=!]==?)$/.test(operatorOf(node)) || /^(true|false)$/.test(textOf(node));
}

function* asNumbers(value: ts.Node, tree: Tree): Iterable<Mend> {
  const declaration = ts.isIdentifier(value) ? tree.declarationOf(value) : undefined;
  if (isTruthValue((declaration as ts.VariableDeclaration | undefined)?.initializer ?? value))
    yield mend('truthValue', value, [before(value, 'Number('), after(value, ')')]);
  if (!ts.isObjectLiteralExpression(value) || value.properties.length < 2) return;
  const entries = value.properties.map((one) =>
    textOf(ts.isPropertyAssignment(one) ? one.initializer : one),
  );
  yield mend('tuple', value, [instead(value, `[${entries.join(', ')}]`)]);
}
