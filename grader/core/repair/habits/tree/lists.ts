import { ts } from 'ts-morph';
import { isArithmetic, isNegation, operatorOf, textOf } from '../../syntax/code';
import { calleeOf } from '../../syntax/scope';
import { before, instead, type Mend, mend, respelling } from '../mend';
import { asAtom, type TreeRule } from './tree';

/** Methods of lists in other languages. `$` is the list, and `$0` the first argument. */
const METHODS: Record<string, string | undefined> = {
  append: '$.push($0)',
  add: '$.push($0)',
  push_back: '$.push($0)',
  extend: '$.push(...$0)',
  copy: '[...$]',
  clone: '[...$]',
  index: '$.indexOf($0)',
  contains: '$.includes($0)',
  remove: '$.splice($.indexOf($0), 1)',
  insert: '$.splice($0, 0, $1)',
  sum: '$.reduce((a, b) => a + b, 0)',
  mean: '($.reduce((a, b) => a + b, 0) / $.length)',
};
const LENGTHS = /^(len|size|count|Length|lenght|lengh|length)$/;

/** Lists that are used as those of R, Python or MATLAB are. */
export const foreignLists: TreeRule = function* (tree) {
  const isList = (node: ts.Node): boolean => tree.categoryOf(node) === 'list';
  // A name that the file gives to a member of its own may be a method of the student's.
  const isOwn = (name: string): boolean =>
    tree.nodes.some(
      (node) =>
        (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) &&
        node.name?.getText() === name,
    );
  for (const node of tree.nodes) {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(node) && !isOwn(node.name.text)) {
      const name = node.name.text;
      const call = ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
      const isKnown = isList(node.expression);
      if (LENGTHS.test(name) && (call || name !== 'length') && (isKnown || /^l/i.test(name)))
        yield respelling(`.${name}${call ? '()' : ''}`, '.length', node.name, [
          instead(node.name, 'length', call),
        ]);
      const method =
        call && Object.hasOwn(METHODS, name) && (isKnown || name === 'append') && METHODS[name];
      if (method) {
        const write = (list: string, given: string[]): string =>
          method.replace(/\$(\d?)/g, (_, at) => (at ? given[at] : list));
        const text = write(asAtom(node.expression), call.arguments.map(textOf));
        const wrong = `xs.${name}(${['x', 'y'].slice(0, call.arguments.length).join(', ')})`;
        yield respelling(wrong, write('xs', ['x', 'y']), node.name, [instead(call, text)]);
      }

      // `push` gives the new length, and not the list.
      const isKept =
        call &&
        operatorOf(call.parent) === '=' &&
        textOf((call.parent as ts.BinaryExpression).left) === textOf(node.expression);
      if (isKept && name === 'push')
        yield respelling('xs = xs.push(x)', 'xs.push(x)', node, [
          instead(call.parent, textOf(call)),
        ]);
    }
    if (ts.isElementAccessExpression(node) && /^(-\d|end)$/.test(textOf(node.argumentExpression))) {
      const index = textOf(node.argumentExpression);
      const back = `.length - ${index === 'end' ? 1 : index[1]}`;
      if (!tree.declarationOf(node, index))
        yield respelling(`xs[${index}]`, `xs[xs${back}]`, node, [
          instead(node.argumentExpression, asAtom(node.expression) + back),
        ]);
    }
    if (ts.isCallExpression(node) && node.arguments.length > 0) yield* calledWithList(node, isList);
    if (ts.isBinaryExpression(node)) yield* arithmeticOfLists(node, isList);
  }
};

type ListTest = (node: ts.Node) => boolean;

function* calledWithList(call: ts.CallExpression, isList: ListTest): Iterable<Mend> {
  const { expression, arguments: given } = call;
  const callee = textOf(expression);
  if (isList(expression) && ts.isIdentifier(expression)) {
    const indices = given.map((one) => `[${textOf(one)}]`).join('');
    yield respelling('xs(i)', 'xs[i]', call, [instead(call, callee + indices)]);
  }
  if (given.length !== 1 || !isList(given[0])) return;
  if (/^Math\.(max|min|hypot)$/.test(callee))
    yield respelling(`${callee}(xs)`, `${callee}(...xs)`, call, [before(given[0], '...')]);
  else if (callee.startsWith('Math.') && mayBeList(call))
    yield mend('elementwise', call, [instead(call, `${asAtom(given[0])}.map(${callee})`)]);
}

function* arithmeticOfLists(node: ts.BinaryExpression, isList: ListTest): Iterable<Mend> {
  const { left, right } = node;
  const operator = operatorOf(node);
  const isSingle = (one: ts.Node): one is ts.ArrayLiteralExpression =>
    ts.isArrayLiteralExpression(one) && one.elements.length === 1;
  if (operator === '*' && isSingle(left)) {
    const text = `new Array(${textOf(right)}).fill(${textOf(left.elements[0])})`;
    yield respelling('[x] * n', 'new Array(n).fill(x)', node, [instead(node, text)]);
  } else if (/^\+=?$/.test(operator) && (isSingle(right) || isSingle(left))) {
    const joined = `${asAtom(left)}.concat(${textOf(right)})`;
    yield respelling('xs + [x]', 'xs.concat([x])', node, [
      instead(node, operator === '+' ? joined : `${textOf(left)} = ${joined}`),
    ]);
  } else if (isArithmetic(node) && (isList(left) || isList(right)) && mayBeList(node)) {
    // A value that is drawn is drawn once, for all the entries.
    const other = isList(left) ? right : left;
    if (/\brng\b/.test(textOf(other)) && !isList(other)) return;
    const each = !isList(left)
      ? `${asAtom(right)}.map((each) => ${asAtom(left)} ${operator} each)`
      : `${asAtom(left)}.map((each) => each ${operator} ${asAtom(right)})`;
    const both = `${asAtom(left)}.map((each, at) => each ${operator} ${asAtom(right)}[at])`;
    yield mend('elementwise', node, [instead(node, isList(left) && isList(right) ? both : each)]);
  }
}

/** Where a single number is wanted, a list has only lost its index. */
function mayBeList(node: ts.Node): boolean {
  const { parent } = node;
  if (isArithmetic(parent) || isNegation(parent) || ts.isParenthesizedExpression(parent))
    return mayBeList(parent);
  if (ts.isCallExpression(parent)) return calleeOf(parent) !== 'push';
  if (operatorOf(parent) === '=') return ts.isIdentifier((parent as ts.BinaryExpression).left);
  return (
    ts.isReturnStatement(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAccessExpression(parent)
  );
}
