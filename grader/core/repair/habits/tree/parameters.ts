import { ts } from 'ts-morph';
import type { Splice } from '../../../common/splice';
import { textOf } from '../../syntax/code';
import { instead, mend, type Mend, respelling } from '../mend';
import {
  type Declared,
  type FunctionNode,
  functionOf,
  nameMeant,
  ownerOf,
  type Tree,
  type TreeRule,
} from './tree';

/** Parameters, and `rng`, that are used where they have not been taken or passed on. */
export const parametersOutOfReach: TreeRule = function* (tree) {
  const fields = Object.keys(tree.reading.parameters);
  const wanted = tree.unbound.filter(
    ({ text }) => text === 'rng' || text === 'params' || fields.includes(text),
  );
  const seen = new Set<string>();
  for (const use of wanted) {
    const outermost = ts.findAncestor(
      use,
      (one) => ts.isFunctionLike(one) && ownerOf(one) === tree.file,
    );
    const declaration = tree.declarations.find((one) => outermost && functionOf(one) === outermost);
    const own = functionOf(declaration);
    if (!declaration || !own || seen.has(declaration.name.text)) continue;
    // One at a time for each function, as they change the same list.
    seen.add(declaration.name.text);
    const name = use.text;
    if (!tree.isEntry || !tree.reading.exports.includes(declaration.name.text)) {
      const lists = [own.parameters, ...tree.callsOf(declaration).map((call) => call.arguments)];
      if (tree.file.text[own.parameters.pos - 1] !== '(') continue;
      const splices = lists.map((list) => ({
        at: list.pos,
        text: list.length > 0 ? `${name}, ` : name,
      }));
      yield mend('notPassed', use, splices, { name, owner: declaration.name.text });
    } else yield* taken(use, own, declaration.name.text, tree);
  }
};

function* taken(use: ts.Identifier, own: FunctionNode, owner: string, tree: Tree): Iterable<Mend> {
  const name = use.text;
  const { arguments: formulas } = tree.reading;
  const isFormula = Object.hasOwn(formulas, owner);
  if (formulas[owner] || (isFormula && name === 'rng')) return;
  const { parameters } = own;
  const object = parameters[isFormula ? 0 : 1]?.name;
  const added = (text: string): Splice => ({
    at: parameters.at(-1)?.end ?? parameters.pos,
    text: parameters.length > 0 ? `, ${text}` : text,
  });
  const respelt = (right: string): Mend => {
    const isShorthand = ts.isShorthandPropertyAssignment(use.parent);
    return respelling(name, right, use, [instead(use, isShorthand ? `${name}: ${right}` : right)]);
  };
  if (!isFormula && parameters.length === 0) {
    yield mend('signature', own, [added('rng')], { right: `${owner}(rng, …)` });
  } else if (name === 'rng') yield respelt(textOf(parameters[0].name));
  else if (!object) {
    yield mend('notTaken', use, [added(name === 'params' ? name : `{ ${name} }`)], { name });
  } else if (ts.isIdentifier(object))
    yield respelt(name === 'params' ? object.text : `${object.text}.${name}`);
  else if (name !== 'params')
    yield mend('notTaken', use, [{ at: object.getStart() + 1, text: ` ${name},` }], { name });
  else if (ts.isPropertyAccessExpression(use.parent)) {
    const right = use.parent.name.text;
    yield respelling(`params.${right}`, right, use, [instead(use.parent, right)]);
  } else yield respelt(`{ ${Object.keys(tree.reading.parameters).join(', ')} }`);
}

/** A parameter that is taken under a name that the exercise does not have. */
export const parameterNames: TreeRule = function* (tree) {
  const { exports, parameters, arguments: formulas } = tree.reading;
  const fields = Object.keys(parameters);
  for (const owner of tree.isEntry ? exports.filter((name) => !formulas[name]) : []) {
    const parameter = tree.functionNamed(owner)?.parameters[Object.hasOwn(formulas, owner) ? 0 : 1];
    if (!parameter) continue;
    const uses = ts.isIdentifier(parameter.name) ? tree.usesOf(parameter as Declared) : [];
    const patterns = [
      parameter,
      ...uses.map(({ parent }) => parent).filter(ts.isVariableDeclaration),
    ]
      .map(({ name }) => name)
      .filter(ts.isObjectBindingPattern);
    const names: ts.Node[] = [
      ...patterns.flatMap(({ elements }) =>
        elements
          .filter((one) => !one.dotDotDotToken && !one.initializer)
          .map((one) => one.propertyName ?? one.name),
      ),
      ...uses
        .map(({ parent }) => parent)
        .filter(ts.isPropertyAccessExpression)
        .map(({ name }) => name),
    ];
    const untaken = fields.filter((field) => !names.map(textOf).includes(field));
    const unknown = names.filter((one) => !fields.includes(textOf(one)));
    const isOnly = untaken.length === 1 && new Set(unknown.map(textOf)).size === 1;
    for (const name of unknown) {
      const wrong = textOf(name);
      const right = nameMeant(wrong, fields) ?? (isOnly ? untaken[0] : undefined);
      const isShorthand = ts.isBindingElement(name.parent) && !name.parent.propertyName;
      if (right)
        yield mend(
          'parameterName',
          name,
          [instead(name, isShorthand ? `${right}: ${wrong}` : right)],
          { wrong, right },
        );
    }
  }
};

/** A call to the student's own function that leaves out `rng`, or does not pass the parameters as one object. */
export const incompleteCalls: TreeRule = function* (tree) {
  const fields = Object.keys(tree.reading.parameters);
  for (const call of tree.nodes.filter(ts.isCallExpression)) {
    const callee = ts.isIdentifier(call.expression)
      ? functionOf(tree.declarationOf(call.expression))
      : undefined;
    if (!callee || call.arguments.some(ts.isSpreadElement)) continue;
    const taken = callee.parameters.filter(
      (one) => !one.initializer && !one.questionToken && !one.dotDotDotToken,
    );
    const given = call.arguments.map(textOf);
    const isUsed = (one: ts.ParameterDeclaration): boolean =>
      !ts.isIdentifier(one.name) || tree.usesOf(one as Declared).length > 0;
    const place = taken.findIndex(({ name }) => textOf(name) === 'rng');
    const last = taken.at(-1);
    const pattern =
      last && ts.isObjectBindingPattern(last.name)
        ? last.name.elements.map((one) => textOf(one.propertyName ?? one.name))
        : [];
    const others = call.arguments.slice(taken.length - 1);
    let right: string[] | undefined;
    if (place >= 0 && isUsed(taken[place]) && given[place] === 'rng()')
      right = given.with(place, 'rng');
    else if (
      place >= 0 &&
      isUsed(taken[place]) &&
      given.length < taken.length &&
      !given.includes('rng') &&
      !given.includes('Math.random')
    )
      right = given.toSpliced(place, 0, 'rng');
    else if (
      given.length === taken.length - 1 &&
      pattern.length > 0 &&
      pattern.every((name) => fields.includes(name))
    )
      right = [...given, `{ ${pattern.join(', ')} }`];
    else if (given.length === taken.length - 1 && textOf(last!.name) === 'params' && isUsed(last!))
      right = [...given, 'params'];
    else if (
      pattern.length > 0 &&
      pattern.every((name) => fields.includes(name)) &&
      others.length > 0 &&
      others.every((one) => fields.includes(textOf(one)) && tree.categoryOf(one) !== 'object')
    )
      right = [...given.slice(0, taken.length - 1), `{ ${others.map(textOf).join(', ')} }`];
    if (!right) continue;
    const text = `${textOf(call.expression)}(${right.join(', ')})`;
    yield mend('call', call, [instead(call, text)], { wrong: textOf(call), right: text });
  }
};
