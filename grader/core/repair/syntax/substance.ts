import { ts } from 'ts-morph';
import type { Reading } from '../reading';
import { isAccess, isNegation, operatorOf, textOf } from './code';
import { isOperation, reachedFrom } from './reach';
import { calleeOf, isRead } from './scope';

/** How much an answer's code does towards its results, as far as reading it shows. */
export interface Substance {
  /** Besides taking uniforms. */
  operations: number;
  /** Whether it only adds, multiplies and rounds: it has no test, loop, power or other function. */
  isArithmetic: boolean;
  /** The places where it takes a uniform. */
  uniforms: number;
  /** The share of the exercise's parameters that it names, or 1 if there are none. */
  parameters: number;
  /** Whether it takes whatever parameters it is given, so as to fit any exercise. */
  isGeneric: boolean;
}

const RANDOM = /^(rng|random|runif|rand)$/;
// `Object.values(params)` and the like compute nothing.
const ARITHMETIC_CALLS = /^(floor|ceil|round|trunc|values|keys|entries|Number|map|reduce)$/;

/** The trees may be those of code that does not parse. */
export function substanceOf(
  trees: ts.SourceFile[],
  { mainExports, parameters }: Reading,
): Substance {
  const nodes = [...reachedFrom(trees, mainExports, { isStrict: true })];
  const operations = nodes.filter(isOperation);
  const isPlain = (node: ts.Node): boolean =>
    ts.isCallExpression(node)
      ? ARITHMETIC_CALLS.test(calleeOf(node))
      : /^[-+*/]$/.test(operatorOf(node)) || isNegation(node) || isAccess(node);
  const words = new Set(nodes.flatMap(namesOf));
  const names = Object.keys(parameters);
  const isPassedOn = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.arguments.some((given) => textOf(given) === 'rng');
  return {
    operations: operations.length,
    isArithmetic: operations.every(isPlain),
    uniforms: nodes.filter(
      (node) => isPassedOn(node) || (ts.isCallExpression(node) && isRandomSource(node, nodes)),
    ).length,
    isGeneric:
      names.length > 0 &&
      !names.some((name) => words.has(name)) &&
      nodes.some((node) =>
        /^Object\.(values|keys|entries)$/.test(isAccess(node) ? textOf(node) : ''),
      ),
    parameters:
      names.length > 0 ? names.filter((name) => words.has(name)).length / names.length : 1,
  };
}

/** The names that a node reads. A parameter that is renamed as it is taken counts under both. */
function namesOf(node: ts.Node): string[] {
  if (ts.isPropertyAccessExpression(node)) return [node.name.text];
  if (ts.isBindingElement(node) && node.propertyName) return [textOf(node.propertyName)];
  // R writes `params$lambda`.
  return isRead(node) || ts.isStringLiteral(node) ? node.text.split('$') : [];
}

/** The generator may have any name, as the first parameter of a function. */
function isRandomSource(node: ts.CallExpression, nodes: ts.Node[]): boolean {
  const name = calleeOf(node);
  const isFirstParameter = (one: ts.Node): boolean =>
    ts.isParameter(one) && one.parent.parameters[0] === one && textOf(one.name) === name;
  return RANDOM.test(name) || (node.arguments.length === 0 && nodes.some(isFirstParameter));
}
