import { ts } from 'ts-morph';

/** A token of a student's file, for finding copies. */
export interface Token {
  /** A `name` could be changed with no effect. Anything else that runs is a `sign`. */
  kind: 'name' | 'sign' | 'comment';
  text: string;
  line: number;
}

/**
 * Visits a file's names and literals in order, and any node that `isLeaf` picks. Each comes with the
 * start of the gap before it, which holds only keywords, signs and comments.
 */
function walk(
  file: ts.SourceFile,
  visitLeaf: (node: ts.Node, gapStart: number, start: number) => void,
  isLeaf: (node: ts.Node) => boolean = ts.isToken,
): void {
  let read = 0;
  function visit(node: ts.Node): void {
    if (!isLeaf(node)) return ts.forEachChild(node, visit);
    visitLeaf(node, read, node.getStart(file));
    read = node.end;
  }
  visit(file);
}

/** The compiler has written every semicolon, so line breaks no longer mean anything. */
export function compiledTokens(code: string): string[] {
  const tokens: string[] = [];
  walk(ts.createSourceFile('module.js', code, ts.ScriptTarget.ES2023), (node, gapStart, start) => {
    tokens.push(
      code.slice(gapStart, start).replace(/\s/g, ''),
      ts.isStringLiteral(node) ? `"${node.text}` : code.slice(start, node.end),
    );
  });
  return tokens;
}

// What a formatter or a change of style adds and drops.
const IGNORED = new Set([';', ',', ':', '{', '}', 'const', 'let', 'var', 'export', 'as']);

const doesNotRun = (node: ts.Node): boolean =>
  ts.isTypeNode(node) ||
  ts.isImportDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node);

/** Declarations of names that the file never uses, which are the easiest lines to add to a copy. */
function unusedFinder(file: ts.SourceFile): (node: ts.Node) => boolean {
  const uses = new Map<string, number>();
  walk(
    file,
    (node) => ts.isIdentifier(node) && uses.set(node.text, (uses.get(node.text) ?? 0) + 1),
  );
  return (node) =>
    ts.isVariableStatement(node) &&
    !node.modifiers &&
    node.declarationList.declarations.every(
      ({ name }) => ts.isIdentifier(name) && uses.get(name.text) === 1,
    );
}

/** The tokens of a file as it was written, less its types, imports, unused variables and layout. It need not compile. */
export function writtenTokens(text: string): Token[] {
  const file = ts.createSourceFile('answer.ts', text, ts.ScriptTarget.ES2023);
  const scanner = ts.createScanner(ts.ScriptTarget.ES2023, false);
  const tokens: Token[] = [];
  const isUnused = unusedFinder(file);
  const isLeftOut = (node: ts.Node): boolean => doesNotRun(node) || isUnused(node);
  function add(kind: Token['kind'], text: string, at: number): void {
    if (text === '' || (kind === 'sign' && IGNORED.has(text))) return;
    tokens.push({ kind, text, line: file.getLineAndCharacterOfPosition(at).line + 1 });
  }
  function visitLeaf(node: ts.Node, gapStart: number, start: number): void {
    scanner.setText(text, gapStart, Math.max(0, start - gapStart));
    while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
      const written = scanner.getTokenText().trim();
      add(/^\/[/*]/.test(written) ? 'comment' : 'sign', written, scanner.getTokenStart());
    }
    if (isLeftOut(node)) return;
    const written = text.slice(start, node.end);
    const isFixed = tokens.at(-1)?.text === '.' || written === 'Math';
    if (ts.isIdentifier(node) && !isFixed) add('name', written, start);
    else if (ts.isNumericLiteral(node)) add('sign', String(Number(node.text)), start);
    else add('sign', ts.isStringLiteralLike(node) ? '""' : written, start);
  }
  walk(file, visitLeaf, (node) => ts.isToken(node) || isLeftOut(node));
  return tokens;
}
