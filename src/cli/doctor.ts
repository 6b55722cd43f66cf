import { examineMachine } from '../doctor/machine.js';
import type { Settings } from '../request/settings.js';
import { showFindings } from './findings.js';
import type { ExitStatus } from './terminal.js';

export async function doctor(settings: Settings): Promise<ExitStatus> {
  return showFindings(
    await examineMachine(settings),
    { ok: 'ok', limited: 'limited', lacking: 'lacking' },
    {
      ok: 'A run can start.',
      limited: 'A run can start, within the limits above.',
      lacking: 'A run cannot start yet.',
    },
  );
}
