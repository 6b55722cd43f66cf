import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from the rows below its own. See docs/architecture.md. */
const LAYERS = [
  ['cli', 'action'],
  ['commands'],
  ['report'],
  ['execute'],
  ['judge'],
  ['plan'],
  ['coverage'],
  ['compare'],
  ['enzo'],
  ['store', 'request'],
  ['system'],
];

const PURE = ['plan', 'judge'];

const importRules = LAYERS.flat().map((folder) => {
  const row = LAYERS.findIndex((names) => names.includes(folder));
  const closed = LAYERS.slice(0, row + 1)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${closed.join('|')})/`,
      message: `${folder}/ may import only from the layers below it.`,
    },
  ];
  if (folder !== 'action') {
    patterns.push({
      regex: '^@actions/(core|cache)$',
      message: 'Only action/ talks to the runner.',
    });
  }
  if (PURE.includes(folder)) {
    patterns.push({
      regex: '^node:(fs|child_process|os)|/system/(files|command)',
      message: `${folder}/ is pure: it is given data, and returns data.`,
    });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  importRules,
  {
    files: ['src/**/*.ts'],
    ignores: ['src/request/action-inputs.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ObjectExpression > Property[key.name="outcome"] > Literal.value',
          message: 'Only outcomeOf names an outcome.',
        },
      ],
    },
  },
);
