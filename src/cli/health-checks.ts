import { printable } from '../report/plain-text.js';
import type { HealthCheck } from '../system/health.js';
import { EXIT, say, type ExitStatus } from './terminal.js';

type ByState = Record<HealthCheck['state'], string>;

/** Prints each finding under its label, and then the conclusion for the worst of them. */
export function showHealthChecks(
  findings: readonly HealthCheck[],
  labels: ByState,
  conclusions: ByState,
): ExitStatus {
  for (const { state, subject, detail, remedy } of findings) {
    say(
      printable(
        `${labels[state].padEnd(8)} ${subject}: ${detail}${remedy ? `\n         ${remedy}` : ''}`,
      ),
    );
  }
  const worst = (['lacking', 'limited'] as const).find((state) =>
    findings.some((finding) => finding.state === state),
  );
  say(`${findings.length > 0 ? '\n' : ''}${conclusions[worst ?? 'ok']}`);
  return worst === 'lacking' ? EXIT.fail : EXIT.pass;
}
