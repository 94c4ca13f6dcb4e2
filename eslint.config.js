const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const typescript = require('typescript-eslint');

// The folders of grader/, each of which imports only from those before it.
const FOLDERS = [
  'common',
  'statistics',
  'sandbox',
  'kinds',
  'input',
  'grading',
  'output',
  'commands',
  'cli',
];
const KINDS = require('./grader/schemas/exercise.schema.json').properties.kind.enum;

const importRules = FOLDERS.map((folder, index) => {
  const patterns = [
    ...FOLDERS.slice(index + 1).map((later) => ({
      regex: `^(\\.\\./)+${later}/`,
      message: `${folder}/ comes before ${later}/, and may not import from it.`,
    })),
    {
      regex: `/kinds/(${KINDS.join('|')})/`,
      message: 'Reach a kind through `kindOf` in kinds/list.ts.',
    },
  ];
  return {
    files: [`grader/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

// `function` is left out, since `typeof` gives that word too.
const KIND_NAME = `Literal[value=/^(${KINDS.filter((kind) => kind !== 'function').join('|')})$/]`;

module.exports = defineConfig(
  { ignores: ['dist', '.bench', 'reports', 'tests/release/fixtures'] },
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
    ignores: ['grader/kinds/**'],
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
