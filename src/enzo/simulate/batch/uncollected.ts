import { ExpectedError } from '../../../system/errors.js';

/** With submit-only: a simulation that a later run has to collect. */
export class Uncollected extends ExpectedError {
  constructor(message: string) {
    super(
      message,
      'Repeat this run to collect it: with submit-only it takes what has finished, and without it waits.',
    );
  }
}
