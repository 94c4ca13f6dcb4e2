import { ts } from 'ts-morph';

// What a student does to a copy, from nothing at all to a quarter of an hour's work. None changes
// the law of what the code returns.

const parsed = (text: string): ts.SourceFile =>
  ts.createSourceFile('copy.ts', text, ts.ScriptTarget.ES2023, true);

const printed = (file: ts.SourceFile): string =>
  ts.createPrinter({ removeComments: true }).printFile(file);

function rewritten(text: string, change: (node: ts.Node) => ts.Node): string {
  const transformer = (context: ts.TransformationContext) => (file: ts.SourceFile) => {
    const visit = (node: ts.Node): ts.Node => change(ts.visitEachChild(node, visit, context));
    return visit(file) as ts.SourceFile;
  };
  return printed(ts.transform(parsed(text), [transformer]).transformed[0]);
}

/** New names for its variables, no comments, `let` for `const`, and another layout. */
function renamed(text: string): string {
  const declared = [...text.matchAll(/\b(?:const|let|var) (\w+)/g)].map(([, name]) => name);
  const isDeclared = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    declared.includes(node.text) &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  const copy = rewritten(text, (node) =>
    isDeclared(node) ? ts.factory.createIdentifier(`v${declared.indexOf(node.text)}`) : node,
  );
  return copy.replaceAll('const ', 'let ');
}

/** An unused line after every third declaration. */
function padded(text: string): string {
  let count = 0;
  return text.replace(/^\s+(?:const|let) .*;$/gm, (line) =>
    count++ % 3 === 0 ? `${line}\n  const unused${count} = ${count};` : line,
  );
}

/** Each value that a function ends with first goes into a variable. */
const withResults = (text: string): string =>
  text.replace(/^ {4}return (.*);\n\}/gm, '    let result = $1;\n    return result;\n}');

/** The two sides of each `<` and `>` change places, and so do those of every other product. */
function mirrored(text: string): string {
  const { LessThanToken, GreaterThanToken, AsteriskToken } = ts.SyntaxKind;
  let products = 0;
  return rewritten(text, (node) => {
    if (!ts.isBinaryExpression(node)) return node;
    const swapped = (sign: ts.BinaryOperator): ts.Node =>
      ts.factory.createBinaryExpression(node.right, sign, node.left);
    const { kind } = node.operatorToken;
    if (kind === LessThanToken) return swapped(GreaterThanToken);
    if (kind === GreaterThanToken) return swapped(LessThanToken);
    return kind === AsteriskToken && products++ % 2 === 0 ? swapped(kind) : node;
  });
}

export const DISGUISES: Record<string, (text: string) => string> = {
  'as it is': (text) => text,
  'renamed, with unused lines and no comments': (text) => padded(renamed(text)),
  'and results put in variables': (text) => withResults(padded(renamed(text))),
  'and operands swapped': (text) => mirrored(withResults(padded(renamed(text)))),
};
