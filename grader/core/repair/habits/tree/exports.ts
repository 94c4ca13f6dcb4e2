import { ts } from 'ts-morph';
import { textOf } from '../../syntax/code';
import { isRead } from '../../syntax/scope';
import { before, instead, mend } from '../mend';
import { blockOf, type Declared, functionOf, nameMeant, ownerOf, type TreeRule } from './tree';

/** A function that the exercise asks for, and that is not exported or has another name. */
export const missingExports: TreeRule = function* (tree) {
  const { file, reading, isEntry } = tree;
  // Other ways of exporting are left alone, since they may hold any name.
  if (!isEntry || tree.nodes.some(isOtherExport)) return;
  const functions = tree.declarations.filter((one) => blockOf(one) === file && functionOf(one));
  const listed = tree.nodes.filter(ts.isExportSpecifier).map(({ name }) => name.text);
  const isExported = (one: Declared): boolean =>
    listed.includes(one.name.text) ||
    !!(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Export);
  const names = tree.declarations
    .filter((one) => blockOf(one) === file)
    .map(({ name }) => name.text);
  const absent = reading.exports.filter((name) => !names.includes(name) && !listed.includes(name));
  for (const own of functions.filter(
    (one) => reading.exports.includes(one.name.text) && !isExported(one),
  )) {
    const statement = ts.findAncestor(own, (one) => one.parent === file)!;
    yield mend('export', own, [before(statement, 'export ')], { name: own.name.text });
  }
  const others = functions.filter(({ name }) => !reading.exports.includes(name.text));
  const isOutermost = (one: Declared): boolean =>
    tree.usesOf(one).every((use) => ownerOf(use) === file);
  for (const name of absent) {
    const similar = nameMeant(
      name,
      others.map((one) => one.name.text),
    );
    const likely = [others.filter(isExported).filter(isOutermost), others.filter(isOutermost)].find(
      (some) => some.length === 1 && absent.length === 1 && reading.mainExports.includes(name),
    );
    const meant = others.find((one) => one.name.text === similar) ?? likely?.[0];
    if (!meant) continue;
    const renamed = [meant.name, ...tree.usesOf(meant)].map((one) => instead(one, name));
    yield mend('exportName', meant, renamed, { wrong: meant.name.text, name });
  }
  const unnamed = file.statements.filter(ts.isFunctionDeclaration).find(({ name }) => !name);
  if (unnamed && absent.length === 1) {
    const splice = {
      at: unnamed.getStart(),
      text: `export function ${absent[0]}(`,
      replaces: unnamed.parameters.pos - unnamed.getStart(),
    };
    yield mend('export', unnamed, [splice], { name: absent[0] });
  }
};

function isOtherExport(node: ts.Node): boolean {
  const isDefaultClass =
    ts.isClassDeclaration(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default);
  return (
    isDefaultClass ||
    ts.isExportAssignment(node) ||
    (ts.isExportDeclaration(node) && !node.exportClause) ||
    (isRead(node) && node.text === 'exports') ||
    textOf(node) === 'module.exports'
  );
}
