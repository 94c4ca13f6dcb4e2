const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { basename, join } = require('node:path');
const { Project } = require('ts-morph');
const { parse } = require('yaml');

const ENTRIES = ['montegrade', 'montegrade/math', 'montegrade/laws'];

/** Lists, by topic, the names that users rely on in the built package at `root`. */
function publicNames(root) {
  const { resolve } = createRequire(join(root, 'package.json'));
  const schemas = readdirSync(join(root, 'grader', 'schemas'));
  return {
    flags: flags(root),
    values: exportedValues(root),
    types: ENTRIES.flatMap((entry) => declaredNames(resolve(entry), entry)),
    schemaFields: schemas.flatMap((name) =>
      schemaFields(JSON.parse(readFileSync(resolve(`montegrade/schemas/${name}`), 'utf8')), name),
    ),
    exercises: exercises(root),
    wording: wordingKeys(join(root, 'templates', 'wording')),
    templates: ['templates', 'dist'].flatMap((top) => pageFiles(join(root, top))),
  };
}

/** The files that a user's template may include or replace. The build writes some of them. */
function pageFiles(top) {
  return ['pages', 'partials', 'charts', 'styles', 'scripts']
    .filter((folder) => existsSync(join(top, folder)))
    .flatMap((folder) => readdirSync(join(top, folder)).map((name) => `${folder}/${name}`));
}

function node(root, args) {
  const run = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (run.status !== 0) throw new Error(run.stderr);
  return run.stdout;
}

const montegrade = (root, args) => node(root, [join(root, 'dist', 'cli', 'main.js'), ...args]);

/** Gives each command, and each flag as `grade --seed`. */
function flags(root) {
  const flagsIn = (help) =>
    [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap((match) =>
      match.slice(1).filter(Boolean),
    );
  const help = montegrade(root, ['--help']);
  const commands = [...help.matchAll(/^ {2}([a-z]+) [[<]/gm)].map((match) => match[1]);
  const ofCommands = commands
    .filter((name) => name !== 'help')
    .flatMap((name) =>
      flagsIn(montegrade(root, [name, '--help'])).map((flag) => `${name} ${flag}`),
    );
  return [...flagsIn(help), ...commands, ...ofCommands];
}

/** Asks Node itself, since Jest resolves packages in its own way. */
function exportedValues(root) {
  const script = `JSON.stringify(${JSON.stringify(ENTRIES)}.flatMap((entry) =>
    Object.entries(require(entry)).map(([name, value]) => entry + ' ' + name + ': ' + typeof value)))`;
  return JSON.parse(node(root, ['--print', script]));
}

function declaredNames(file, entry) {
  const project = new Project({ skipLoadingLibFiles: true, compilerOptions: { types: [] } });
  const declarations = project.addSourceFileAtPath(file.replace(/\.js$/, '.d.ts'));
  return declarations.getExportSymbols().map((symbol) => `${entry} ${symbol.getName()}`);
}

/** Gives each field of a JSON Schema, and each value that a field may take from a list. */
function schemaFields(schema, path, definitions = schema.definitions) {
  const reference = schema.$ref?.replace('#/definitions/', '');
  const below = (inner, innerPath) =>
    typeof inner === 'object' ? schemaFields(inner, innerPath, definitions) : [];
  const names = [
    ...below(definitions?.[reference], path),
    ...(schema.enum ?? []).map((value) => `${path} = ${value}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
      `${path} ${name}`,
      ...below(field, `${path} ${name}`),
    ]),
    ...[schema.items, schema.additionalProperties, schema.allOf, schema.anyOf, schema.oneOf]
      .flat()
      .flatMap((inner) => below(inner, path)),
  ];
  return [...new Set(names)];
}

/** Gives each exercise's kind, and the signatures in its starter with their interfaces spelt out. */
function exercises(root) {
  const project = new Project({ skipLoadingLibFiles: true });
  return JSON.parse(montegrade(root, ['list', '--json'])).flatMap(({ id, kind }) => {
    const starter = project.addSourceFileAtPath(join(root, 'exercises', id, 'starter.ts'));
    const speltOut = (type) => {
      const members = starter.getInterface(type.getText())?.getMembers();
      const text = members
        ? `{ ${members.map((one) => one.getText()).join(' ')} }`
        : type.getText();
      return text.replace(/\s+/g, ' ').replaceAll('; }', ' }');
    };
    const signatures = starter
      .getFunctions()
      .filter((one) => one.isExported())
      .map((one) => {
        const parameters = one.getParameters().map((each) => speltOut(each.getTypeNode()));
        return `${id} ${one.getName()}(${parameters.join(', ')}): ${speltOut(one.getReturnTypeNode())}`;
      });
    return [`${id} is of kind ${kind}`, ...signatures];
  });
}

function wordingKeys(folder) {
  return readdirSync(folder).flatMap((name) =>
    Object.keys(parse(readFileSync(join(folder, name), 'utf8'))).map(
      (key) => `${basename(name, '.yaml')}.${key}`,
    ),
  );
}

module.exports = { publicNames };
