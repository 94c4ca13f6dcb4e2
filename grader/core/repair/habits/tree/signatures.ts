import { ts } from 'ts-morph';
import { textOf } from '../../syntax/code';
import { instead, mend, respelling } from '../mend';
import { type Declared, type FunctionNode, isOperand, type Tree, type TreeRule } from './tree';

// The exports that are called with `rng` and the parameters, and nothing more.
const TAKE_TWO = ['sample', 'propose'];

/** An export that takes its parameters one by one, in another order, or without `rng`. */
export const signatures: TreeRule = function* (tree) {
  const { exports, arguments: formulas } = tree.reading;
  const isField = (name: string): boolean => Object.hasOwn(tree.reading.parameters, name);
  for (const name of tree.isEntry ? exports : []) {
    const own = tree.functionNamed(name);
    if (!own || formulas[name] || own.parameters.length === 0) continue;
    const isFormula = Object.hasOwn(formulas, name);
    const pattern = own.parameters[isFormula ? 0 : 1]?.name;
    if (
      pattern &&
      ts.isArrayBindingPattern(pattern) &&
      pattern.elements.every((one) => isField(textOf(one)))
    ) {
      const right = `{ ${pattern.elements.map(textOf).join(', ')} }`;
      yield respelling(textOf(pattern), right, pattern, [instead(pattern, right)]);
      continue;
    }
    const roles = rolesOf(own, !isFormula && !TAKE_TWO.includes(name), tree);
    if (!roles) continue;
    const { rng, object, singles, rest } = roles;
    const order = [...(isFormula ? [] : [rng]), object, ...rest];
    const isRight = singles.length === 0 && own.parameters.every((one, at) => one === order[at]);
    if (isRight) continue;
    const rewritten = (
      textFor: (one: ts.ParameterDeclaration) => string | undefined,
      nameFor = textFor,
    ): string => {
      const fields = singles.map(({ parameter, field }) =>
        nameFor(parameter) === field ? field : `${field}: ${nameFor(parameter)}`,
      );
      const taken = object
        ? textFor(object)
        : fields.length > 0
          ? `{ ${fields.join(', ')} }`
          : '{}';
      return [
        ...(isFormula ? [] : [(rng && textFor(rng)) ?? 'rng']),
        taken,
        ...rest.map(textFor),
      ].join(', ');
    };
    const nameOf = (one: ts.ParameterDeclaration): string => textOf(one.name);
    const splices = [instead(own.parameters[0], rewritten(textOf, nameOf), own.parameters.at(-1))];
    for (const call of tree.callsOf(tree.declarationOf(tree.file, name)!)) {
      const given = call.arguments;
      if (given.length !== own.parameters.length) continue;
      const text = rewritten((one) => textOf(given[own.parameters.indexOf(one)]));
      splices.push(instead(given[0], text, given.at(-1)));
    }
    yield mend('signature', own.parameters[0], splices, { right: `${name}(${rewritten(nameOf)})` });
  }
};

interface Roles {
  rng?: ts.ParameterDeclaration;
  /** The one that takes all the exercise's parameters. */
  object?: ts.ParameterDeclaration;
  /** Those that each stand for one of them. */
  singles: { parameter: ts.ParameterDeclaration; field: string }[];
  rest: ts.ParameterDeclaration[];
}

/** What each parameter is used as. Undefined if that cannot be told. */
function rolesOf(own: FunctionNode, takesMore: boolean, tree: Tree): Roles | undefined {
  const fields = Object.keys(tree.reading.parameters);
  const usesOf = (one: ts.ParameterDeclaration): ts.Identifier[] =>
    ts.isIdentifier(one.name) ? tree.usesOf(one as Declared) : [];
  const isCalledBare = (use: ts.Node): boolean =>
    ts.isCallExpression(use.parent) &&
    use.parent.expression === use &&
    use.parent.arguments.length === 0;
  const isTakenApart = ({ parent }: ts.Node): boolean =>
    (ts.isPropertyAccessExpression(parent) && fields.includes(parent.name.text)) ||
    (ts.isElementAccessExpression(parent) && ts.isStringLiteral(parent.argumentExpression)) ||
    (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name));
  if (own.parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return undefined;
  const rng = own.parameters.find(
    (one) =>
      /^_?rng$/.test(textOf(one.name)) ||
      one.type?.getText() === 'Rng' ||
      usesOf(one).some(isCalledBare),
  );
  const others = own.parameters.filter((one) => one !== rng);
  const object = others.find(
    (one) =>
      ts.isObjectBindingPattern(one.name) ||
      /^_?param/i.test(textOf(one.name)) ||
      /^(\{|Param)/.test(one.type?.getText() ?? '') ||
      usesOf(one).some(isTakenApart),
  );
  if (object) {
    const rest = others.filter((one) => one !== object);
    // What comes before the parameters, and is only passed on, is `rng` under another name.
    const isRenamed =
      !rng && own.parameters[1] === object && !usesOf(own.parameters[0]).some(isOperand);
    return isRenamed ? undefined : { rng, object, singles: [], rest };
  }
  const isNamed = (one: ts.ParameterDeclaration): boolean => fields.includes(textOf(one.name));
  const rest = takesMore ? [others.findLast((one) => !isNamed(one)) ?? []].flat() : [];
  const given = others.filter((one) => !rest.includes(one));
  const isComputedWith = (one: ts.ParameterDeclaration): boolean => usesOf(one).some(isOperand);
  if (!others.some(isNamed) && !(others.length === 1 ? others : given).some(isComputedWith))
    return undefined;
  if (!given.every(isNamed) && given.length !== fields.length) return undefined;
  const free = fields.filter((field) => given.every((one) => textOf(one.name) !== field));
  const singles = given.map((parameter) => ({
    parameter,
    field: isNamed(parameter) ? textOf(parameter.name) : free.shift()!,
  }));
  return { rng, singles, rest };
}
