import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const ENGINE = [
  'gold',
  'scripts',
  'plots',
  'checks',
  'answers',
  'dataset',
  'simulate',
  'build',
  'catalog',
  'checkout',
];

/** What each folder of src/ may import, beside results/ and system/. See docs/architecture.md. */
const MAY_USE = {
  cli: ['github', 'options', 'suite', 'report', ...ENGINE],
  action: ['github', 'options', 'suite', 'report', ...ENGINE],
  github: ['answers', 'report'],
  options: [],
  suite: ['options', ...ENGINE],
  report: [],
  gold: ['answers', 'catalog', 'checkout'],
  scripts: ['dataset'],
  page: [],
  plots: ['checks', 'dataset'],
  checks: ['dataset', 'answers'],
  answers: ['dataset'],
  dataset: [],
  simulate: ['catalog'],
  build: ['checkout'],
  catalog: [],
  checkout: [],
  results: [],
  system: [],
};

const importRules = Object.entries(MAY_USE).map(([folder, allowed]) => {
  const open = [folder, 'results', 'system', ...allowed];
  const closed = Object.keys(MAY_USE).filter((other) => !open.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${closed.join('|')})/`,
      message: `${folder}/ may use only ${open.join(', ')}.`,
    },
  ];
  if (folder !== 'action') {
    patterns.push({
      regex: '^@actions/(core|cache)$',
      message: 'Only action/ talks to the runner.',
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
);
