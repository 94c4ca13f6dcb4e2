import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import type { Assigned, Exercise } from '../../../core/common/exercise';
import { type Language, localise } from '../../../core/common/language';
import { escapeMarkdown } from '../../../core/common/text';
import type { Course } from '../../course/course';
import { questionsOf } from '../../course/questions';
import { phrasebookIn, starterOf, statementFile } from '../../course/statements';
import { readTextFile } from '../../host/decode-text';
import { packageRoot } from '../../host/files';
import { type Files, jsonFile } from './files';
import { manifestAt } from './vendor';

/** Where the grader is. Intake skips hidden folders, so none of it is taken for a student's work. */
export const VENDOR_FOLDER = '.montegrade';

// By their names in templates/handout, since npm leaves some dot files out of a package.
const FIXED_FILES = {
  gitignore: '.gitignore',
  gitattributes: '.gitattributes',
  npmrc: '.npmrc',
  'tsconfig.json': 'tsconfig.json',
  'exercises.test.js': 'exercises.test.js',
  'github-workflow.yml': '.github/workflows/check.yml',
  'gitlab-pipeline.yml': '.gitlab-ci.yml',
};

/** All of a handout but the grader. */
export function repositoryFiles(course: Course, assigned: Assigned[]): Files {
  const { title, say } = course;
  const template = (name: string): Buffer =>
    readFileSync(join(packageRoot, 'templates', 'handout', name));
  const files: Files = new Map(
    Object.entries(FIXED_FILES).map(([name, path]) => [path, template(name)]),
  );
  const exercises = assigned.map(({ exercise, points }) => {
    const { id, manifest } = exercise;
    const heading = escapeMarkdown(localise(manifest.title, say.language));
    const statement = `# ${heading}\n\n${say('handout.answerIn', { id })}\n\n${statementText(exercise, say.language)}`;
    files.set(`${id}.ts`, Buffer.from(starterOf(exercise)));
    files.set(`statements/${id}.md`, Buffer.from(statement));
    return { id, heading, points };
  });
  const questions = questionsOf(course).map(({ id, points, markdown, pictures }, at) => {
    const heading = say('report.question', { position: at + 1 });
    const statement = `# ${heading}\n\n${say('handout.writeIn', { id })}\n\n${markdown}\n`;
    files.set(
      `${id}.md`,
      Buffer.from(`<!-- montegrade: ${say('handout.writeHere', { id })} -->\n\n`),
    );
    files.set(`statements/${id}.md`, Buffer.from(statement));
    for (const [path, address] of pictures) {
      files.set(posix.join('statements', path), Buffer.from(address.split(',')[1], 'base64'));
    }
    return { id, heading, points };
  });
  const readme = say('handout.readme', {
    title: escapeMarkdown(title),
    exercises,
    questions,
    first: exercises[0].id,
  });
  return files
    .set('README.md', Buffer.from(`${readme}\n`))
    .set('phrasebook.md', Buffer.from(phrasebookIn(say.language)))
    .set('package.json', jsonFile(manifest()));
}

function readText({ id }: Exercise, file: string): string {
  if (!existsSync(file)) throw new UsageError('handout.noFile', { id, file });
  return readTextFile(file);
}

/** Its pictures stay with the grader, whose report shows them too. */
function statementText(exercise: Exercise, language: Language): string {
  const { id, folder } = exercise;
  const text = readText(
    exercise,
    join(folder, statementFile(folder, language) ?? 'statement.en.md'),
  );
  const target =
    /(?<=\]\(<?|^\[[^\]\n]+\]: +<?)(?![\w+.-]+:|[/#<])[^)>\n]+?\.(png|jpe?g|gif|svg|webp)\b/gim;
  return text.replace(target, (path) => posix.join('..', VENDOR_FOLDER, 'exercises', id, path));
}

function manifest(): object {
  const { engines, devDependencies } = manifestAt(packageRoot);
  return {
    name: 'montegrade-exercises',
    private: true,
    engines,
    scripts: { test: 'jest', check: 'montegrade check', watch: 'montegrade check --watch' },
    // Answers are compiled by the grader, so Jest has nothing to transform.
    jest: { testRegex: '\\.test\\.js$', transform: {}, verbose: true, watchman: false },
    // A folder, and not a tarball: a lock file would hold a tarball's digest, and refuse an update.
    dependencies: { jest: devDependencies.jest, montegrade: `file:${VENDOR_FOLDER}` },
  };
}
