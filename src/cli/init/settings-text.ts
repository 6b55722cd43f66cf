import { VARIANTS } from '../../request/variant-names.js';
import type { Survey } from './survey.js';
import { lines } from './text.js';

const SCHEMA = 'https://raw.githubusercontent.com/enzo/test-suite/v1/docs/settings.schema.json';

/** The project's settings file. */
export function settingsText({ makeConfig, libraries, broken }: Survey): string {
  const skipped = (indent: string, suites: readonly string[]): string[] => {
    const tests = broken.filter(({ suite }) => suites.includes(suite));
    const items = tests.map(({ name, reason }) => `  - ${name} # ${reason}`);
    return (tests.length > 0 ? ['skip:', ...items] : []).map((line) => indent + line);
  };
  return lines(
    `# yaml-language-server: $schema=${SCHEMA}`,
    "# What `enzo-test` and the workflows check. The keys are the flags' names.",
    '# A change that loosens this file has to be declared in run/answer-changes/.',
    '',
    'gold-ref: latest',
    'strict: high',
    'suite: [push, smoke]',
    `variants: [${VARIANTS.join(', ')}]`,
    'variant-suite: push',
    'diff-coverage: true',
    '# Pull requests leave out what their change cannot reach. The default branch runs everything.',
    'affected: true',
    '# Up to this many generated runs look for one in which a change and its base disagree.',
    'seek: 150',
    makeConfig ? `make-config: ${makeConfig}` : 'make-settings: opt-high',
    libraries.length > 0 && [
      '# For a laptop. The workflows never go without a library.',
      'without-missing: true',
    ],
    skipped('', ['push']),
    '',
    'profiles:',
    '  # For the editing loop: enzo-test --profile quick',
    '  quick:',
    '    suite: quick',
    '    variants: []',
    '    seek: 0',
    '  # For making gold: it has to repeat, and its maps let a change leave tests out.',
    '  gold:',
    '    repeat: true',
    '    coverage: true',
    '  full:',
    '    suite: full',
    '    variants: []',
    '    seek: 0',
    skipped('    ', ['push', 'full']),
  );
}
