import { ts } from 'ts-morph';
import { isAssignment, isNegation, operatorOf } from './code';
import { calleeOf, descendantsOf, isRead } from './scope';

/** The names that a statement declares. It matters only if one of them is used. */
export function declaredBy(statement: ts.Node): string[] {
  if (
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement)
  ) {
    return statement.name ? [statement.name.text] : [];
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
}

/** The variable that a statement assigns, increments or pushes to. */
function updatedBy(statement: ts.Node): string[] {
  if (!ts.isExpressionStatement(statement)) return [];
  const { expression } = statement;
  const isPush = ts.isCallExpression(expression) && calleeOf(expression) === 'push';
  const target = isAssignment(expression)
    ? expression.left
    : ts.isPostfixUnaryExpression(expression)
      ? expression.operand
      : isPush && (expression.expression as ts.PropertyAccessExpression).expression;
  return target && ts.isIdentifier(target) ? [target.text] : [];
}

function namesIn(node: ts.Node): string[] {
  return descendantsOf(node).flatMap((one) => (ts.isIdentifier(one) ? [one.text] : []));
}

/**
 * The nodes that a call to these exports may run, found by following names from declaration to
 * declaration. With `isStrict`, a local variable that is never read is left out too, with all that
 * sets it. So are the `skipped` fields of any object.
 */
export function reachedFrom(
  files: ts.SourceFile[],
  roots: string[],
  { isStrict = false, skipped = [] }: { isStrict?: boolean; skipped?: string[] } = {},
): Set<ts.Node> {
  const reached = new Set<ts.Node>();
  const used = new Set(roots);
  const locals = new Set(
    files
      .flatMap(descendantsOf)
      .filter(ts.isVariableDeclaration)
      .map(({ name }) => name.getText()),
  );
  const setBy = (node: ts.Node): string[] => [
    ...declaredBy(node),
    ...(isStrict ? updatedBy(node).filter((name) => locals.has(name)) : []),
  ];
  const waiting = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    if (ts.isObjectLiteralElement(node) && skipped.includes(node.name?.getText() ?? '')) return;
    reached.add(node);
    if (ts.isImportSpecifier(node) && !node.propertyName) return;
    if (ts.isIdentifier(node) && (isRead(node) || !isDeclared(node))) used.add(node.text);
    ts.forEachChild(node, (child) => {
      const waits = (isStrict || ts.isSourceFile(node)) && setBy(child).length > 0;
      if (waits) waiting.add(child);
      else visit(child);
    });
  }
  files.forEach(visit);
  // An export that no declaration names is reached in some other way, which may be any.
  const isOpaque = roots.some(
    (name) => ![...waiting].some((one) => declaredBy(one).includes(name)),
  );
  for (let size = -1; size < reached.size;) {
    size = reached.size;
    for (const node of waiting) {
      const isNeeded = setBy(node).some((name) => used.has(name));
      if (!isNeeded && !(isOpaque && ts.isSourceFile(node.parent))) continue;
      waiting.delete(node);
      visit(node);
    }
  }
  return reached;
}

function isDeclared({ parent }: ts.Identifier): boolean {
  return (
    ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isFunctionDeclaration(parent)
  );
}

/** How many operations these exports make, besides taking uniforms: a measure of the work done. */
export function operationsOf(files: ts.SourceFile[], roots: string[]): number {
  return [...reachedFrom(files, roots, { isStrict: true })].filter(isOperation).length;
}

/** Passing `rng` on to a helper computes nothing itself. */
function isOwnCall({ arguments: [first] }: ts.CallExpression): boolean {
  return ts.isIdentifier(first) && first.text === 'rng';
}

export const isOperation = (node: ts.Node): boolean =>
  !['', '=', ','].includes(operatorOf(node)) ||
  isNegation(node) ||
  ts.isElementAccessExpression(node) ||
  ts.isConditionalExpression(node) ||
  ts.isIfStatement(node) ||
  ts.isIterationStatement(node, false) ||
  (ts.isCallExpression(node) && node.arguments.length > 0 && !isOwnCall(node));
