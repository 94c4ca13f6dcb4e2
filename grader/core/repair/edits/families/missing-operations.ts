import { ts } from 'ts-morph';
import {
  binary,
  call,
  type Code,
  codeOf,
  type Family,
  isInProduct,
  isNegation,
  operatorOf,
  precedenceOf,
  prefixed,
  rewrite,
  textOf,
} from '../../syntax/code';
import { QUANTILE } from './constants';

/** A product takes its sign without parentheses. */
function negated(node: ts.Node): Code {
  const isPlainProduct = /^[*/]$/.test(operatorOf(node)) && !/^-|\*\*/.test(textOf(node));
  return isPlainProduct
    ? { pieces: ['-', node], precedence: precedenceOf('*') }
    : prefixed('-', node);
}

/** What may be missing around a number. */
const WRAPPERS: { cost: number; writes?: number; wrap(x: ts.Node): Code }[] = [
  { cost: 1.5, wrap: (x) => call('Math.sqrt', x) },
  { cost: 1.6, wrap: negated },
  { cost: 1.7, wrap: (x) => binary('1', '-', x) },
  { cost: 1.7, wrap: (x) => binary(x, '+', '1') },
  { cost: 1.7, wrap: (x) => binary(x, '-', '1') },
  { cost: 1.8, wrap: (x) => binary(x, '**', '2') },
  { cost: 1.9, wrap: (x) => call('Math.abs', x) },
  { cost: 2.3, wrap: (x) => binary('1', '/', x) },
  { cost: 2.4, wrap: (x) => call('Math.floor', x) },
  { cost: 2.6, wrap: (x) => call('Math.ceil', x) },
  { cost: 2.6, wrap: (x) => call('Math.log', x) },
  { cost: 2.6, wrap: (x) => call('Math.exp', x) },
  { cost: 2.8, wrap: (x) => call('Math.max', '0', x) },
  { cost: 3.2, wrap: (x) => call('Math.max', '1', x) },
  { cost: 3, writes: 2, wrap: (x) => binary(binary('2', '*', x), '-', '1') },
  { cost: 3, writes: 2, wrap: (x) => binary(x, '/', binary('1', '-', x)) },
  { cost: 3.2, wrap: (x) => binary(x, '-', '0.5') },
  { cost: 3.4, wrap: (x) => binary(x, '+', '0.5') },
  { cost: 3.6, wrap: (x) => call('Math.cbrt', x) },
];

/** What may be missing from a product, besides a variable. */
const FACTORS: typeof WRAPPERS = [
  { cost: 1.9, wrap: (x) => (isNegation(x) ? binary('-2', '*', x.operand) : binary('2', '*', x)) },
  { cost: 1.9, wrap: (x) => binary(x, '/', '2') },
  { cost: 2.4, wrap: (x) => binary('4', '*', x) },
  { cost: 2.8, wrap: (x) => binary('Math.PI', '*', x) },
  { cost: 3.2, wrap: (x) => binary(x, '/', 'Math.PI') },
  { cost: 3.6, wrap: (x) => binary(x, '/', '4') },
  { cost: 3.6, wrap: (x) => binary(binary('2', '*', 'Math.PI'), '*', x), writes: 2 },
];

/** A function, a sign or a constant that is missing around a number. */
export const missingOperations: Family = {
  *suggest(node, scope) {
    if (!scope.isNumber(node)) return;
    const isLiteral = ts.isNumericLiteral(node);
    const wrappers = [
      ...(isLiteral ? [WRAPPERS[0]] : WRAPPERS),
      ...(isInProduct(node) || isLiteral ? [] : FACTORS),
    ];
    for (const { cost, writes = 1, wrap } of wrappers) {
      yield rewrite(node, wrap(node), cost + (isLiteral ? 1 : 0), writes);
    }
    if (isLiteral) return;
    if (!isInProduct(node) && !scope.file.text.includes(QUANTILE))
      yield rewrite(node, binary(QUANTILE, '*', node), 2.4, 1);
    // A count of points where one of pairs is meant.
    const isDivisor =
      operatorOf(node.parent) === '/' && (node.parent as ts.BinaryExpression).right === node;
    if (isDivisor && ts.isIdentifier(node)) yield rewrite(node, binary(node, '/', '2'), 1.8, 1);
    // An index for its entry, or an argument for the function's value.
    for (const { name, category } of scope.variablesAt(node)) {
      if (category === 'list')
        yield rewrite(
          node,
          { ...codeOf(name), pieces: [name, '[', node, ']'] },
          ts.isIdentifier(node) ? 2.4 : 3.4,
          1,
        );
      if (category === 'function' && name !== 'rng') yield rewrite(node, call(name, node), 3.4, 1);
    }
  },
};
