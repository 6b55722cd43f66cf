import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const OUTER = [
  'store',
  'scripts',
  'plots',
  'checks',
  'answers',
  'dataset',
  'simulate',
  'build',
  'catalog',
  'checkout',
  'source',
];
/** Each may use the outer folders, and those that come before it. */
const ENGINE = [
  'request',
  'plan',
  'judge',
  'execute',
  'pipeline',
  'gold',
  'verify',
  'variants',
  'bisect',
  'reach',
  'explore',
  'suite',
  'doctor',
  'init',
];

/** What each folder of src/ may import, beside results/ and system/. See docs/architecture.md. */
const MAY_USE = {
  cli: ['github', 'report', ...ENGINE, ...OUTER],
  action: ['github', 'report', ...ENGINE, ...OUTER],
  github: ['answers', 'report'],
  ...Object.fromEntries(ENGINE.map((name, index) => [name, [...ENGINE.slice(0, index), ...OUTER]])),
  request: ['checkout'],
  report: [],
  store: ['answers'],
  scripts: ['dataset', 'catalog'],
  page: [],
  plots: ['checks', 'dataset'],
  checks: ['dataset', 'answers'],
  answers: ['dataset'],
  dataset: [],
  simulate: ['catalog', 'store'],
  build: ['checkout', 'source', 'store'],
  catalog: [],
  checkout: [],
  source: [],
  results: [],
  system: [],
};

const PURE = ['plan', 'judge', 'source'];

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
    ignores: ['src/judge/**', 'src/results/{results,variants}.ts', 'src/request/action-inputs.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ObjectExpression > Property[key.name="outcome"], ImportSpecifier[imported.name="rowOf"]',
          message: 'Only judge/ gives a test its outcome.',
        },
      ],
    },
  },
);
