import type { Settings } from '../../request/settings.js';
import { showHealthChecks } from '../health-checks.js';
import type { ExitStatus } from '../terminal.js';
import { examineMachine } from './machine.js';

export async function doctor(settings: Settings): Promise<ExitStatus> {
  return showHealthChecks(
    await examineMachine(settings),
    { ok: 'ok', limited: 'limited', lacking: 'lacking' },
    {
      ok: 'A run can start.',
      limited: 'A run can start, within the limits above.',
      lacking: 'A run cannot start yet.',
    },
  );
}
