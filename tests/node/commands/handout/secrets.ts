import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../support/command';

/** Every file under a folder, hidden ones too, but for git's and npm's. */
export function filesIn(folder, prefix = '') {
  const names = readdirSync(folder).filter((name) => !['.git', 'node_modules'].includes(name));
  return new Map(
    names.flatMap((name) =>
      statSync(join(folder, name)).isDirectory()
        ? [...filesIn(join(folder, name), `${prefix}${name}/`)]
        : [[prefix + name, readFileSync(join(folder, name))]],
    ),
  );
}

// Compiling, or quoting in JSON, changes only these.
const squeezed = (text) => String(text).replace(/\\n|[\s\\"']/g, '');

/** What the files give away of the exercises' reference folders: code, hidden cases or functions. */
export function secretsIn(files, ids) {
  const everything = [...files.values()].map(squeezed).join('\n');
  const secrets = ids.flatMap((id) => {
    const shown = [...filesIn(join(root, 'exercises', id)).values()].map(squeezed).join('\n');
    const reference = filesIn(join(root, 'reference', id));
    const statements = [...reference]
      .filter(([path]) => path.endsWith('.ts'))
      .flatMap(([, content]) => String(content).match(/^ +\S.{20,};$/gm) ?? []);
    const { hiddenCases } = JSON.parse(reference.get('reference.json'));
    const cases = hiddenCases.map(({ params }) => JSON.stringify(params));
    return [...statements, ...cases].filter((text) => !shown.includes(squeezed(text)));
  });
  return [...secrets, 'hidden-1'].filter((text) => everything.includes(squeezed(text)));
}
