import js from '@eslint/js';
import jsdoc from 'eslint-plugin-jsdoc';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['build/', '.cache/', 'test/**/fixtures/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-unused-vars': ['error', { args: 'none', ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
    },
  },
  {
    files: ['src/**/*.js', 'addons/**/*.js', 'utils/**/*.js'],
    plugins: { jsdoc },
    settings: {
      jsdoc: {
        mode: 'typescript',
        tagNamePreference: { augments: 'extends' },
        // TypeScript keeps this tag on a method only when some text follows it.
        structuredTags: { internal: { name: 'text' } },
      },
    },
    rules: {
      'jsdoc/check-param-names': ['error', { checkDestructured: false }],
      'jsdoc/check-tag-names': ['error', { definedTags: ['category'] }],
      'jsdoc/no-defaults': 'error',
      'jsdoc/require-param-type': 'error',
      'jsdoc/require-returns-type': 'error',
      'jsdoc/valid-types': 'error',
    },
  },
  ...typescript.configs.recommended.map((config) => ({
    ...config,
    files: ['docs-src/examples/**/*.ts'],
  })),
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
];
