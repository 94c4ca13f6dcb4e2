import {
  type FunctionDeclaration,
  Node,
  type SourceFile as ParsedFile,
  SyntaxKind,
} from 'ts-morph';
import type { Splice } from '../common/splice';
import { COUNT_CALLS, RESERVED_PREFIX, WATCH_CALLS } from './program';

interface FileSplices {
  file: ParsedFile;
  splices: Splice[];
}

/** The edits that make every call to the entry's `propose` count. */
export function proposalSplices(entry: ParsedFile): FileSplices[] {
  const declaration = findProposal(entry);
  const origins = declaration ? originsOf(declaration) : namedPropose(entry);
  const forFile = (node: Node, splices: Splice[]): FileSplices => ({
    file: node.getSourceFile(),
    splices,
  });
  // Where edits end at one place, the origin is the innermost.
  return [
    ...origins.map((origin) => forFile(origin, watchOrigin(origin))),
    ...(declaration ? [forFile(declaration, countProposals(declaration))] : []),
  ];
}

/** Rebinds the declared name to a counting wrapper, so that plain calls to it are counted. */
function countProposals(declaration: Node): Splice[] {
  if (Node.isFunctionDeclaration(declaration)) {
    return rebinding(declaration, (name) => `${COUNT_CALLS}(${name}, exports)`);
  }
  const value = valueOf(declaration);
  if (Node.isExpression(value)) return around(value, `${COUNT_CALLS}(`, ')');
  const statement = declaration.getFirstAncestorByKind(SyntaxKind.VariableStatement);
  if (!Node.isBindingElement(declaration) || statement === undefined) return [];
  const [keyword] = statement.getDeclarationKindKeywords();
  const name = declaration.getName();
  return [
    { at: keyword.getStart(), text: 'let', replaces: keyword.getWidth() },
    { at: statement.getEnd(), text: `;${name} = ${COUNT_CALLS}(${name});` },
  ];
}

/** One piece of code may make several functions, so each is only watched, in case it is the one. */
function watchOrigin(origin: Node): Splice[] {
  if (isFunctionValue(origin)) return around(origin, `${WATCH_CALLS}(`, ')');
  if (Node.isFunctionDeclaration(origin)) {
    return rebinding(origin, (name) => `${WATCH_CALLS}(${name})`);
  }
  if (!Node.isMethodDeclaration(origin) || !Node.isIdentifier(origin.getNameNode())) return [];
  const name = origin.getName();
  const parent = origin.getParent();
  const watched = (owner: string): string => `${owner}.${name} = ${WATCH_CALLS}(${owner}.${name})`;
  if (Node.isObjectLiteralExpression(parent)) {
    return around(parent, `(((owner) => (${watched('owner')}, owner))(`, '))');
  }
  const owner = origin.isStatic() ? 'this' : 'this.prototype';
  return [{ at: parent.getMembers()[0].getStart(), text: `static { ${watched(owner)}; }` }];
}

/** A declared function is hoisted, so its name is given the wrapper at the top of its block. */
function rebinding(declaration: FunctionDeclaration, wrap: (name: string) => string): Splice[] {
  const block = declaration.getParent();
  if (!Node.isStatemented(block)) return [];
  const name = declaration.getName() ?? `${RESERVED_PREFIX}Default`;
  const keyword = declaration.getFirstChildByKindOrThrow(SyntaxKind.FunctionKeyword);
  return [
    { at: block.getStatements()[0].getStart(), text: `${name} = ${wrap(name)};` },
    ...(declaration.getName() ? [] : [{ at: keyword.getEnd(), text: ` ${name}` }]),
  ];
}

function around(node: Node, before: string, after: string): Splice[] {
  return [
    // The space keeps it apart from a keyword, as in `return(x) => x`.
    { at: node.getStart(), text: ` ${before}` },
    { at: node.getEnd(), text: after },
  ];
}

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
