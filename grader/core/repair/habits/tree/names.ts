import { ts } from 'ts-morph';
import { MATH_LIBRARY } from '../../../compiler/program';
import { isAccess, operatorOf, textOf } from '../../syntax/code';
import { operationsOf } from '../../syntax/reach';
import { isRead } from '../../syntax/scope';
import { after, before, instead, type Mend, mend, respelling } from '../mend';
import { BORROWED, CONSTANTS, RENAMED, REWRITTEN } from './spellings';
import {
  asAtom,
  blockOf,
  contains,
  type Declared,
  isOperand,
  isWritten,
  listOfDeclaration,
  nameMeant,
  type Tree,
  type TreeRule,
} from './tree';

const OF_OUR_LIBRARY = ['gamma', 'logGamma', 'normalPdf', 'normalCdf'];
// With fewer operations of the student's own, a borrowed sampler is the answer, and not a part of it.
const LEAST_BESIDE_BORROWED = 6;
const PLACEHOLDERS = ['x', 'y', 'z'];

const entryOf = <T>(table: Record<string, T>, keys: string[]): T | undefined =>
  keys.filter((key) => Object.hasOwn(table, key)).map((key) => table[key])[0];

/** Names of other languages, and names that are misspelt or not imported. */
export const foreignNames: TreeRule = function* (tree) {
  const strayMembers = tree.nodes
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression, name }) =>
      textOf(expression) === 'Math'
        ? !(name.text in Math)
        : textOf(expression) === 'rng' && !(name.text in Function),
    );
  // A name that is set somewhere, or is a parameter, is a variable whatever else it may name.
  const variables = [
    ...tree.unbound
      .filter((one) => isWritten(one) && !ts.isCallExpression(one.parent.parent))
      .map(textOf),
    ...Object.keys(tree.reading.parameters),
    'rng',
  ];
  const isVariable = (use: ts.Identifier): boolean =>
    !(ts.isCallExpression(use.parent) && use.parent.expression === use && use.text !== 'rng') &&
    (variables.includes(use.text) || tree.declarationsNamed(use.text).some(listOfDeclaration));
  const isGivenFunction = ({ text }: ts.Identifier): boolean =>
    tree.reading.parameters[text] === 'function';
  const strays = tree.unbound.filter(
    (use) => !isVariable(use) && !isGivenFunction(use) && !isWritten(use),
  );
  for (const first of [
    ...strays,
    ...strayMembers.map(({ expression }) => expression as ts.Identifier),
  ]) {
    let whole: ts.Node = first;
    while (ts.isPropertyAccessExpression(whole.parent)) whole = whole.parent;
    const found =
      misspelt(first, tree, true) ?? fromLibrary(whole, tree) ?? misspelt(first, tree, false);
    if (found) yield found;
  }
};

function fromLibrary(whole: ts.Node, tree: Tree): Mend | undefined {
  const wrong = textOf(whole).replace(/^R\./, '');
  const parts = wrong.toLowerCase().split('.');
  const keys = [parts.slice(-2).join('.'), parts.at(-1)!];
  const call =
    ts.isCallExpression(whole.parent) && whole.parent.expression === whole
      ? whole.parent
      : undefined;
  const own = OF_OUR_LIBRARY.find((name) => name.toLowerCase() === keys[1]);
  if (own && wrong === own) return imported(whole, own, tree);
  const constant = entryOf(CONSTANTS, keys);
  const renamed = own ?? entryOf(RENAMED, keys) ?? (!call && constant);
  if (renamed) return respelling(wrong, renamed, whole, [instead(whole, renamed)]);
  if (!call) return undefined;
  const isNamed = (one: ts.Node): one is ts.BinaryExpression => operatorOf(one) === '=';
  if (/^(list|c|dict)$/.test(wrong) && call.arguments.length > 0 && call.arguments.every(isNamed)) {
    const fields = call.arguments
      .filter(isNamed)
      .map(({ left, right }) => `${textOf(left)}: ${textOf(right)}`);
    return respelling(`${wrong}(a = x, b = y)`, '{ a: x, b: y }', whole, [
      instead(call, `({ ${fields.join(', ')} })`),
    ]);
  }
  const given = call.arguments.map((one) => asAtom(isNamed(one) ? one.right : one));
  const rewrite = entryOf(REWRITTEN, keys);
  const text = rewrite?.(...given);
  if (text) {
    const shown = given.map((one, at) => (one.length <= 12 ? one : (PLACEHOLDERS[at] ?? '…')));
    const data = {
      name: wrong,
      wrong: `${wrong}(${shown.join(', ')})`,
      right: rewrite!(...shown)!,
    };
    return mend('spelling', whole, [instead(call, text)], data);
  }
  const borrowed = entryOf(BORROWED, keys);
  if (!borrowed) return undefined;
  const isPart = operationsOf([tree.file], tree.reading.mainExports) >= LEAST_BESIDE_BORROWED;
  const standIn = isPart && borrowed(...given.filter((one) => one !== 'rng'));
  return mend(standIn ? 'borrowed' : 'noSampler', whole, standIn ? [instead(call, standIn)] : [], {
    name: wrong,
  });
}

function imported(use: ts.Node, name: string, { nodes, file }: Tree): Mend {
  const asType = nodes.filter(ts.isImportSpecifier).find((one) => one.name.text === name);
  const keyword = asType && (asType.isTypeOnly ? asType : asType.parent.parent).getFirstToken()!;
  const splice = keyword
    ? instead(keyword, '')
    : before(file.statements[0], `import { ${name} } from '${MATH_LIBRARY}'; `);
  return mend('notImported', use, [splice], { name });
}

/** With `isSure`, only a name that differs in its letter case, or that R's `$` joins to another. */
function misspelt(use: ts.Identifier, tree: Tree, isSure: boolean): Mend | undefined {
  const wrong = use.text;
  if (!tree.unbound.includes(use)) return undefined;
  if (/^\w+\$\w+$/.test(wrong))
    return respelling('a$b', 'a.b', use, [instead(use, wrong.replace('$', '.'))]);
  const visible = tree.declarations.filter(
    (one) => contains(blockOf(one), use) && !contains(one, use),
  );
  const right = nameMeant(
    wrong,
    visible.map(({ name }) => name.text),
  );
  if (!right || (isSure && right.toLowerCase() !== wrong.toLowerCase())) return undefined;
  const isShorthand = ts.isShorthandPropertyAssignment(use.parent);
  return mend('misspelt', use, [instead(use, isShorthand ? `${wrong}: ${right}` : right)], {
    wrong,
    right,
  });
}

/** A function that is named where its value is meant, and the reverse. */
export const uncalledFunctions: TreeRule = function* (tree) {
  for (const node of tree.nodes) {
    const { parent } = node;
    const wrong = textOf(node);
    if (ts.isCallExpression(node) && /^Math\.(PI|E)\(\)$/.test(wrong))
      yield respelling(wrong, textOf(node.expression), node, [
        instead(node, textOf(node.expression)),
      ]);
    if (
      ts.isCallExpression(node) &&
      textOf(node.expression) === 'rng' &&
      node.arguments.length === 2
    ) {
      const [a, b] = node.arguments.map(asAtom);
      if (a !== '0' || b !== '1')
        yield respelling('rng(a, b)', 'a + (b - a) * rng()', node, [
          instead(node, `(${a} + (${b} - ${a}) * rng())`),
        ]);
    }
    if (!((isRead(node) && wrong === 'rng') || (isAccess(node) && wrong === 'Math.random')))
      continue;
    const isKept = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
    if (isOperand(node) || (isKept && tree.usesOf(parent as Declared).some(isOperand)))
      yield mend('notCalled', node, [after(node, '()')], { wrong, right: `${wrong}()` });
  }
};
