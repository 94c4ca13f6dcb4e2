import { ts } from 'ts-morph';
import type { Change, Piece, Side } from './code';

type Block = ts.Block | ts.SourceFile;

export const isBlock = (node: ts.Node): node is Block => ts.isBlock(node) || ts.isSourceFile(node);
export const isLoop = (node: ts.Node): node is ts.IterationStatement =>
  ts.isIterationStatement(node, false);

/** A line break, and the indentation of the line on which this node begins. */
export function breakBefore(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return `\n${/^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))![0]}`;
}

/** Adds a statement beside another, with braces around both if the other stands alone. */
export function beside(node: ts.Node, side: Side, added: Piece[]): Change[] {
  const end = { compiled: ';' };
  const pieces =
    side === 'before'
      ? [...added, end, breakBefore(node)]
      : [end, breakBefore(node), ...added, end];
  if (isBlock(node.parent)) return [{ node, side, pieces }];
  return [
    { node, side: 'before', pieces: ['{ ', ...(side === 'before' ? pieces : [])] },
    { node, side: 'after', pieces: [...(side === 'after' ? pieces : []), ' }'] },
  ];
}

export const statementsOf = (body: ts.Node): readonly ts.Node[] =>
  isBlock(body) ? body.statements : [body];

/** The bodies of a loop, a test or a function. */
export function bodiesOf(statement: ts.Node): ts.Node[] {
  if (isLoop(statement)) return [statement.statement];
  if (ts.isIfStatement(statement))
    return [statement.thenStatement, statement.elseStatement ?? []].flat();
  return ts.isFunctionDeclaration(statement) && statement.body ? [statement.body] : [];
}

/** Nothing runs after one of these. */
export const isExit = (node: ts.Node): boolean =>
  ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);

export const isSimple = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) || ts.isVariableStatement(node) || isExit(node);

/** Whether this is within the parentheses of a `for`, where whole numbers are counted. */
export function isInLoopHead(node: ts.Node): boolean {
  const statement = ts.findAncestor(node.parent, ts.isStatement);
  return !!statement && ts.isForStatement(statement);
}
