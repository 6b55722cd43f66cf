// For Sod's shock tube, with the membrane at x = 0.5.

const SHOCK_SPEED = 1.7522;
const PRESSURE = { ahead: 0.1, behind: 0.3031 };

/** @type {import('enzo-test-suite').CustomTest} */
export default function ({ last, record, assertClose }) {
  const halfway = (PRESSURE.ahead + PRESSURE.behind) / 2;
  const cells = last.ray('pressure', [0], [1]);
  const at = cells.findLastIndex(({ value }) => value > halfway);
  const [behind, ahead] = [cells[at], cells[at + 1]];
  const share = (behind.value - halfway) / (behind.value - ahead.value);
  const position = behind.distance + share * (ahead.distance - behind.distance);

  record('shock position', position);
  assertClose('the shock is where theory puts it', position, 0.5 + SHOCK_SPEED * last.time, {
    atol: 2 * behind.length,
  });
}
