import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default [
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  ...ts.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'max-lines': ['error', 300],
    },
  },
  // Adding to another library's interface takes an empty one, in its namespace.
  { files: ['types/*.d.ts'], rules: { '@typescript-eslint/no-empty-object-type': 'off' } },
  {
    files: ['demo/*.js'],
    languageOptions: {
      sourceType: 'script',
      globals: { ...globals.browser, LnaElements: 'readonly', LnaEmbed: 'readonly' },
    },
  },
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },

  // Imports run one way: components, worker, core.
  forbid(['core/**/*.ts'], [{ regex: '^(lit|comlink|uplot)|/(components|worker)/' }]),
  forbid(['worker/**/*.ts'], [{ regex: '^(lit|uplot)|/components/' }]),
  forbid(
    ['components/**/*.ts'],
    [
      {
        regex: '/core/(?!values/|errors|limits|formats/share-link|circuits/(parts|notation|arrange))',
        allowTypeImports: true,
        message: 'RF formulas run in the worker.',
      },
    ],
  ),
  { files: ['core/**/*.ts'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator'] } },

  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.mocha, LnaElements: 'readonly', axe: 'readonly' } },
  },
];
