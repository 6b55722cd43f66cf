import type { Settings } from '../options/settings.js';
import { printable } from '../report/plain-text.js';
import { examineMachine } from '../suite/doctor.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { say } from './terminal.js';

export async function doctor(settings: Settings): Promise<ExitStatus> {
  const findings = await examineMachine(settings);
  for (const { state, subject, detail, remedy } of findings) {
    say(
      printable(`${state.padEnd(8)} ${subject}: ${detail}${remedy ? `\n         ${remedy}` : ''}`),
    );
  }
  const has = (state: string): boolean => findings.some((finding) => finding.state === state);
  say(
    has('lacking')
      ? '\nA run cannot start yet.'
      : `\nA run can start${has('limited') ? ', within the limits above' : ''}.`,
  );
  return has('lacking') ? EXIT.fail : EXIT.pass;
}
