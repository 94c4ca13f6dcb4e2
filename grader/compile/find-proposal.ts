import { Node, type SourceFile as ParsedFile, SyntaxKind } from 'ts-morph';

/** The declaration behind the entry's `propose`, through any aliases and re-exports. */
export function findProposal(entry: ParsedFile): Node | undefined {
  const local =
    entry.getFunction('propose') ??
    entry.getVariableDeclaration((variable) => variable.getName() === 'propose');
  // The plain case needs no type checker.
  if (local?.hasExportKeyword()) return local;
  return entry.getExportedDeclarations().get('propose')?.[0] ?? local;
}

export const isFunctionValue = (node?: Node): boolean =>
  Node.isArrowFunction(node) || Node.isFunctionExpression(node);

const isFunction = (node?: Node): boolean =>
  isFunctionValue(node) || Node.isFunctionDeclaration(node) || Node.isMethodDeclaration(node);

/**
 * Where the function may have been written, if `propose` only names it: in a class, an object or a
 * factory, whose own code reaches it another way. Its inferred type leads there, or else its name.
 */
export function originsOf(declaration: Node): Node[] {
  const value = withoutCasts(valueOf(declaration));
  if (isFunction(value)) return [];
  const [signature] = value.getType().getCallSignatures();
  const typed = signature?.compilerSignature.declaration && signature.getDeclaration();
  return typed && isFunction(typed) ? [typed] : namedPropose(declaration.getSourceFile());
}

/** The functions that are called `propose`, or by a name that is somewhere given to it. */
export function namedPropose(file: ParsedFile): Node[] {
  const identifiers = file.getDescendantsOfKind(SyntaxKind.Identifier);
  const valuesOf = (names: Set<unknown>): Node[] =>
    identifiers.filter((name) => names.has(name.getText())).map(valueNamedBy);
  const aliases = valuesOf(new Set(['propose'])).map((value) => value.getText().split('.').at(-1));
  return [...new Set(valuesOf(new Set(['propose', ...aliases])).filter(isFunction))];
}

/** What a declaration, a property or an assignment such as `exports.name = …` gives this name. */
function valueNamedBy(name: Node): Node {
  const named = name.getParentOrThrow();
  const assignment = Node.isPropertyAccessExpression(named) && named.getParent();
  if (assignment && Node.isBinaryExpression(assignment)) return assignment.getRight();
  return valueOf(named);
}

/** The initialiser of a variable or a property. Any other declaration is its own value. */
export function valueOf(named: Node): Node {
  return (Node.isInitializerExpressionGetable(named) && named.getInitializer()) || named;
}

function withoutCasts(value: Node): Node {
  const isWrapped =
    Node.isAsExpression(value) ||
    Node.isSatisfiesExpression(value) ||
    Node.isParenthesizedExpression(value);
  return isWrapped ? withoutCasts(value.getExpression()) : value;
}
