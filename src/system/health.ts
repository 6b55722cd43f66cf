/** One line of `enzo-test doctor`. Without something `limited`, some tests cannot run; without something `lacking`, none. */
export interface HealthCheck {
  readonly subject: string;
  readonly state: 'ok' | 'limited' | 'lacking';
  readonly detail: string;
  readonly remedy?: string;
}
