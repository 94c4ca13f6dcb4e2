const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const typescript = require('typescript-eslint');

// In each part of grader/, a folder imports only from those before it.
const FOLDERS = {
  core: [
    'common',
    'statistics',
    'compiler',
    'sandbox',
    'kinds',
    'verdict',
    'repair',
    'grading',
    'overrides',
    'report',
    'scratchpad',
  ],
  node: ['host', 'course', 'classroom', 'output', 'commands', 'cli', 'scripts'],
};
const KINDS = require('./grader/schemas/exercise.schema.json').properties.kind.enum;

const KIND_FOLDERS = {
  regex: `/kinds/(${KINDS.join('|')})/`,
  message: 'Reach a kind through `kindOf` in kinds/list.ts.',
};
// A kind may build on another as a whole, by importing the file that is named after it.
const OTHER_KINDS_FILES = {
  regex: `^(\\.\\./)+(${KINDS.join('|')})/(?!\\2$)`,
  message: 'What two kinds share belongs in kinds/draws, kinds/summaries or kinds/shared.',
};

const importRules = Object.entries(FOLDERS).flatMap(([part, folders]) =>
  folders.map((folder, index) => {
    const later = folders.slice(index + 1).map((name) => ({
      regex: `^(\\.\\./)+${name}/`,
      message: `${folder}/ comes before ${name}/, and may not import from it.`,
    }));
    const patterns = [...later, folder === 'kinds' ? OTHER_KINDS_FILES : KIND_FOLDERS];
    return {
      files: [`grader/${part}/${folder}/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

// `function` is left out, since `typeof` gives that word too.
const KIND_NAME = `Literal[value=/^(${KINDS.filter((kind) => kind !== 'function').join('|')})$/]`;

module.exports = defineConfig(
  {
    ignores: [
      'dist',
      '.bench',
      '.build',
      'reports',
      'tests/release/fixtures',
      'tests/answers/development',
      'tests/answers/held-out',
    ],
  },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-irregular-whitespace': ['error', { skipRegExps: true, skipTemplates: true }],
    },
  },
  {
    files: ['grader/**/*.ts', 'reference/**/*.ts', 'exercises/**/*.ts', 'bench/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importRules,
  {
    files: ['grader/**/*.ts'],
    ignores: ['grader/core/kinds/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(BinaryExpression, SwitchCase) > ${KIND_NAME}`,
          message: 'Only kinds/ tells kinds apart. Add what differs to the `Kind` interface.',
        },
      ],
    },
  },
  {
    // A starter names the arguments that the student has yet to use, and a mistake may forget one.
    files: [
      'exercises/*/starter.ts',
      'reference/*/mistakes/*.ts',
      'examples/**/*.ts',
      'tests/answers/labelled/**/*.ts',
    ],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'prefer-const': 'off' },
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: { process: 'readonly', console: 'readonly', __dirname: 'readonly' },
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
