import { ts } from 'ts-morph';
import {
  binary,
  call,
  type Code,
  type Family,
  isInProduct,
  operatorOf,
  rewrite,
  type Suggestion,
  textOf,
} from '../../syntax/code';
import { isParameter, type Scope, type Variable } from '../../syntax/scope';

/** A term or a factor that is left out, made of the answer's own variables and parameters. */
export const missingTerms: Family = {
  *suggest(node, scope) {
    if (!scope.isNumber(node) || ts.isNumericLiteral(node)) return;
    // A factor does the same wherever it joins a product, and so does a term in a sum.
    const isFactor = isInProduct(node);
    const isInSum = ['+', '-'].includes(operatorOf(node.parent));
    for (const value of isFactor ? [] : callsAt(node, scope)) {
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
      if (!isFactor) {
        yield joined('*', term, operatorOf(node) === '*' ? 2.6 : 2.8);
        yield joined('/', term, 2.9);
        yield joined('/', call('Math.sqrt', term), 3.2, 2);
        yield joined('*', call('Math.sqrt', term), 4.2, 2);
        yield joined('*', binary('1', '-', term), isParameter(term, scope) ? 3.3 : 4.2, 2);
        yield joined('/', binary('1', '-', term), isParameter(term, scope) ? 3.3 : 4.4, 2);
        yield joined('-', binary(term, '**', '2'), 4.2, 2);
      }
      if (!isInSum) {
        yield joined('+', term, isFactor ? 4 : 3);
        yield joined('-', term, isFactor ? 3.4 : 3.1);
      }
    }
    for (const factor of isFactor ? [] : factorsAt(node, scope)) {
      for (const operator of ['*', '/'])
        yield rewrite(
          node,
          binary(node, operator, factor),
          operator === operatorOf(node) ? 2.8 : 3.2,
          2,
        );
    }
    // An entry that is read nearby, such as `mean[i]`, may be the missing term.
    if (isFactor || isInSum) return;
    for (const entry of entriesAt(node, scope)) {
      for (const operator of ['+', '-', '*', '/'])
        yield rewrite(node, binary(node, operator, entry), operator === '+' ? 3.5 : 4.3, 2);
    }
  },
};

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
    ({ declaration, category }) => category === 'number' && scope.isRandom(declaration),
  );
  const caller = ts.findAncestor(
    node,
    (one): one is ts.FunctionDeclaration => ts.isFunctionLike(one) && one.parameters.length > 1,
  );
  const params = caller?.parameters[1].name;
  return variables.flatMap(({ name, category, declaration }) => {
    if (category !== 'function' || name === 'rng') return [];
    const own = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    const taken = own && ts.isFunctionLike(own) ? own.parameters : undefined;
    if (taken?.length === 0) return [call(name)];
    if (taken && taken.length > 1) return [];
    const takesParams =
      taken &&
      (ts.isObjectBindingPattern(taken[0].name) || scope.categoryOf(taken[0].name) === 'object');
    if (takesParams) return params ? [call(name, textOf(params))] : [];
    return draws.map((draw) => call(name, draw.name));
  });
}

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
