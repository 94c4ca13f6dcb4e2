import { ts } from 'ts-morph';
import {
  binary,
  call,
  type Code,
  codeOf,
  isNegation,
  operatorOf,
  precedenceOf,
  prefixed,
  rewrite,
  type Rule,
  type Suggestion,
  textOf,
} from './code';
import { QUANTILE } from './expression-rules';
import { Scope, type Variable } from './scope';

// Slips of omission: a term, a factor or a function that the answer leaves out.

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
  { cost: 3.6, wrap: (x) => call('Math.cbrt', x) },
];

/** What may be missing from a product, besides a variable. */
const FACTORS: typeof WRAPPERS = [
  { cost: 1.9, wrap: (x) => binary('2', '*', x) },
  { cost: 1.9, wrap: (x) => binary(x, '/', '2') },
  { cost: 2.4, wrap: (x) => binary('4', '*', x) },
  { cost: 2.8, wrap: (x) => binary('Math.PI', '*', x) },
  { cost: 3.2, wrap: (x) => binary(x, '/', 'Math.PI') },
  { cost: 3.6, wrap: (x) => binary(x, '/', '4') },
  { cost: 3.6, wrap: (x) => binary(binary('2', '*', 'Math.PI'), '*', x), writes: 2 },
];

export const missing: Rule = {
  *suggest(node, scope) {
    if (!scope.isNumber(node)) return;
    const isLiteral = ts.isNumericLiteral(node);
    // A factor does the same wherever it joins a product, and so does a term in a sum.
    const isInProduct = ['*', '/'].includes(operatorOf(node.parent)) || isNegation(node.parent);
    const isInSum = ['+', '-'].includes(operatorOf(node.parent));
    const wrappers = [
      ...(isLiteral ? [WRAPPERS[0]] : WRAPPERS),
      ...(isInProduct || isLiteral ? [] : FACTORS),
    ];
    for (const { cost, writes = 1, wrap } of wrappers) {
      yield rewrite(node, wrap(node), cost + (isLiteral ? 1 : doubtOfPlace(node, scope)), writes);
    }
    if (isLiteral) return;
    if (!isInProduct && !scope.file.text.includes(QUANTILE))
      yield rewrite(node, binary(QUANTILE, '*', node), 2.4, 1);
    // A count of points where one of pairs is meant.
    const isDivisor =
      operatorOf(node.parent) === '/' && (node.parent as ts.BinaryExpression).right === node;
    if (isDivisor && ts.isIdentifier(node)) yield rewrite(node, binary(node, '/', '2'), 1.8, 1);
    // An index for its entry, or an argument for the function's value.
    for (const { name, sort } of scope.variablesAt(node)) {
      if (sort === 'list')
        yield rewrite(
          node,
          { ...codeOf(name), pieces: [name, '[', node, ']'] },
          ts.isIdentifier(node) ? 2.4 : 3.4,
          1,
        );
      if (sort === 'function' && name !== 'rng') yield rewrite(node, call(name, node), 3.4, 1);
    }
    for (const value of isInProduct ? [] : callsAt(node, scope)) {
      for (const operator of ['*', '/'])
        yield rewrite(node, binary(node, operator, value), operator === '*' ? 3 : 3.3, 2);
    }
    for (const term of scope.termsAt(node)) {
      const joined = (
        operator: string,
        other: Code | string,
        cost: number,
        writes = 1,
      ): Suggestion =>
        rewrite(node, binary(node, operator, other), cost + doubtOf(term, node, scope), writes);
      if (!isInProduct) {
        yield joined('*', term, operatorOf(node) === '*' ? 2.6 : 2.8);
        yield joined('/', term, 2.9);
        yield joined('/', call('Math.sqrt', term), 3.2, 2);
        yield joined('*', call('Math.sqrt', term), 4.2, 2);
        yield joined('*', binary('1', '-', term), isParameter(term, scope) ? 3.3 : 4.2, 2);
        yield joined('/', binary('1', '-', term), isParameter(term, scope) ? 3.3 : 4.4, 2);
        yield joined('-', binary(term, '**', '2'), 4.2, 2);
      }
      if (!isInSum) {
        yield joined('+', term, isInProduct ? 4 : 3);
        yield joined('-', term, isInProduct ? 3.4 : 3.1);
      }
    }
    for (const factor of isInProduct ? [] : factorsAt(node, scope)) {
      for (const operator of ['*', '/'])
        yield rewrite(
          node,
          binary(node, operator, factor),
          operator === operatorOf(node) ? 2.8 : 3.2,
          2,
        );
    }
    // An entry that is read nearby, such as `mean[i]`, may be the missing term.
    if (isInProduct || isInSum) return;
    for (const entry of entriesAt(node, scope)) {
      for (const operator of ['+', '-', '*', '/'])
        yield rewrite(node, binary(node, operator, entry), operator === '+' ? 3.5 : 4.3, 2);
    }
  },
};

// Names that say what a variable holds: a step of time, or a square.
const PLAIN_NAMES = /^(dt|h|step|delta|v|s2|sigma2|.*variance.*|.*square.*)$/i;

/** What is missing can often go in two places. It belongs inside a helper, and where a well-named variable is used. */
function doubtOfPlace(node: ts.Node, scope: Scope): number {
  const { parent } = node;
  const declaration = ts.isIdentifier(node) && scope.variableOf(node)?.declaration;
  const value =
    (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || node;
  const callee =
    ts.isCallExpression(value) && ts.isIdentifier(value.expression) && value.expression;
  if (callee && callee.text !== 'rng' && scope.variableOf(callee)) return 0.25;
  return ts.isVariableDeclaration(parent) && PLAIN_NAMES.test(textOf(parent.name)) ? 0.25 : 0;
}

/** A length is seldom the missing term, and a parameter that the function never reads often is. */
function doubtOf(term: string, node: ts.Node, scope: Scope): number {
  const [owner, field] = term.split('.');
  if (field === 'length') return 0.5;
  const statement = ts.findAncestor(node, (one) => ts.isSourceFile(one.parent))!;
  return owner && field && isParameter(term, scope) && !textOf(statement).includes(`.${field}`)
    ? -0.5
    : 0;
}

/** Calls that could be made here: a density at a random value, or a function of the parameters. */
function callsAt(node: ts.Node, scope: Scope): Code[] {
  const variables = scope.variablesAt(node);
  const draws = variables.filter(
    ({ declaration, sort }) => sort === 'number' && scope.isRandom(declaration),
  );
  const caller = ts.findAncestor(
    node,
    (one): one is ts.FunctionDeclaration => ts.isFunctionLike(one) && one.parameters.length > 1,
  );
  const params = caller?.parameters[1].name;
  return variables.flatMap(({ name, sort, declaration }) => {
    if (sort !== 'function' || name === 'rng') return [];
    const own = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    const taken = own && ts.isFunctionLike(own) ? own.parameters : undefined;
    if (taken?.length === 0) return [call(name)];
    if (taken && taken.length > 1) return [];
    const takesParams =
      taken &&
      (ts.isObjectBindingPattern(taken[0].name) || scope.sortOf(taken[0].name) === 'object');
    if (takesParams) return params ? [call(name, textOf(params))] : [];
    return draws.map((draw) => call(name, draw.name));
  });
}

const isParameter = (term: string, { parameters }: Scope): boolean =>
  Object.hasOwn(parameters, term.split('.').at(-1)!);

/** The differences of two parameters, such as a width, and the sums that the function has in parentheses. */
function factorsAt(node: ts.Node, scope: Scope): (Code | ts.Node)[] {
  const parameters = scope.termsAt(node).filter((term) => isParameter(term, scope));
  const differences = parameters.flatMap((one) =>
    parameters.filter((other) => other !== one).map((other) => binary(one, '-', other)),
  );
  const owner = ts.findAncestor(node, (one) => ts.isSourceFile(one.parent))!;
  const sums = scope.nodes.filter(
    (one) =>
      ts.isParenthesizedExpression(one) &&
      one.pos >= owner.pos &&
      one.end <= owner.end &&
      ['+', '-'].includes(operatorOf(one.expression)),
  );
  return [...differences, ...sums];
}

/** Each list in scope at each index in use: the loop counters, or the place in a returned list. */
function entriesAt(node: ts.Node, scope: Scope): string[] {
  const isCounter = ({ declaration }: Variable): boolean =>
    ts.isForStatement(declaration.parent.parent) ||
    (ts.isParameter(declaration) &&
      declaration.parent.parameters[1] === declaration &&
      ts.isArrowFunction(declaration.parent));
  const indices = scope
    .variablesAt(node, 'number')
    .filter(isCounter)
    .map(({ name }) => name);
  const list = ts.findAncestor(node, (one) => ts.isArrayLiteralExpression(one.parent ?? one));
  if (list?.parent)
    indices.push(
      String((list.parent as ts.ArrayLiteralExpression).elements.indexOf(list as ts.Expression)),
    );
  return scope
    .variablesAt(node, 'list')
    .flatMap(({ name }) => indices.map((at) => `${name}[${at}]`));
}
