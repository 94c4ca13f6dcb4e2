import { ts } from 'ts-morph';
import type { Place } from '../../common/results';
import { LOOP_TURN, type Program } from '../../compiler/program';
import { lineOf, type Workspace } from '../../compiler/workspace';
import type { Patch } from '../edit';
import type { Reading } from '../reading';
import { isAssignment, textOf } from './code';
import { parseAnswer } from './parse-answer';
import { isOperation, reachedFrom } from './reach';
import { isLoop } from './statements';
import { isGoneThrough } from './strip-types';
import { type Substance, substanceOf } from './substance';

/** What is needed to find out, by running an answer, which of its code counts and which is costly. */
export interface Outline {
  program: Program;
  operations: Operation[];
  costlyPlaces: CostlyPlace[];
  substance: Substance;
}

/** An expression that computes something. Its patch spoils its value, to see if that matters. */
export interface Operation extends Patch {
  /** Without spaces and parentheses, so that it can be found again after an edit. */
  text: string;
  /** The exports whose code names the function that it is in. */
  reachedBy: string[];
  /** Whether its value may reach a result, as far as names show. */
  isNeeded: boolean;
}

/** A loop, a function or a call on a whole list. Its patch counts its steps twice. */
export interface CostlyPlace extends Patch, Required<Place> {
  isFunction: boolean;
}

// Changes a value of any type, and far enough that no rounding or comparison hides it.
const SPOIL =
  "((v) => typeof v === 'number' ? 1.37 * v + 0.61 : typeof v === 'boolean' ? !v : undefined)";

export function outlineOf(workspace: Workspace, reading: Reading): Outline | undefined {
  const parsed = parseAnswer(workspace, reading);
  if (!parsed) return undefined;
  const { scopes, stripped, program } = parsed;
  const trees = scopes.map(({ file }) => file);
  const reach = reading.exports.map((name) => ({ name, nodes: reachedFrom(trees, [name]) }));
  const needed = reachedFrom(trees, reading.exports, { isStrict: true });
  const operations: Operation[] = [];
  const costlyPlaces: CostlyPlace[] = [];
  for (const [module, { nodes, file }] of scopes.entries()) {
    const { places } = stripped[module];
    const around = (node: ts.Node, before: string, after: string): Patch => {
      const { from, to } = places.get(node)!;
      return {
        module,
        compiled: [
          { at: from, text: before },
          { at: to, text: after },
        ],
      };
    };
    for (const node of nodes.filter((one) => places.has(one))) {
      if (isOperation(node) && givesValue(node)) {
        operations.push({
          ...around(node, ` ${SPOIL}(`, ')'),
          text: textOf(node).replace(/[\s()]/g, ''),
          reachedBy: reach.filter((one) => one.nodes.has(node)).map(({ name }) => name),
          isNeeded: needed.has(node),
        });
      }
      const place = { file: program.modules[module].path, line: lineOf(file, node.getStart()) };
      if (isLoop(node)) {
        costlyPlaces.push({
          ...around(node.statement, `${LOOP_TURN}();`, ''),
          ...place,
          isFunction: false,
        });
      } else if (isGoneThrough(node)) {
        costlyPlaces.push({ ...around(node, ` ${LOOP_TURN}(`, ')'), ...place, isFunction: false });
      } else if (
        ts.isFunctionLike(node.parent) &&
        (node.parent as ts.ArrowFunction).body === node
      ) {
        const inside = [{ at: places.get(node)!.from + 1, text: `${LOOP_TURN}();` }];
        const patch = ts.isBlock(node)
          ? { module, compiled: inside }
          : around(node, `${LOOP_TURN}(), `, '');
        costlyPlaces.push({ ...patch, ...place, isFunction: true });
      }
    }
  }
  return { program, operations, costlyPlaces, substance: substanceOf(trees, reading) };
}

function givesValue(node: ts.Node): boolean {
  const { parent } = node;
  const isDiscarded =
    ts.isExpressionStatement(parent) || (ts.isForStatement(parent) && parent.condition !== node);
  const isWritten =
    (isAssignment(parent) && parent.left === node) ||
    ts.isPostfixUnaryExpression(parent) ||
    (ts.isArrayLiteralExpression(parent) &&
      isAssignment(parent.parent) &&
      parent.parent.left === parent);
  return ts.isExpression(node) && !isDiscarded && !isWritten;
}
