// What the benchmarks that plant one change after another have in common.
import { execFileSync } from 'node:child_process';
import { cloneOf, timeCommand } from './command.js';

const GREEN = ['passed', 'accepted', 'new', 'skipped', 'unaffected', 'cancelled'];

/** A clone of a checkout in which the files of `enzo-test init` are committed. */
export function plantingIn(checkout, flags) {
  const clone = cloneOf(checkout);
  const git = (args, input) => execFileSync('git', args, { cwd: clone, input, stdio: 'pipe' });
  return {
    clone,
    git,
    /** Tests what has been planted, says how that went, and takes it back. Undefined if it does not build. */
    async isCaught(label, { needsNewCode = false } = {}) {
      const tested = await timeCommand(clone, ['--base=HEAD', ...flags], { mayFail: true }).catch(
        (error) => {
          if (!/does not (compile|link)/.test(error.message)) throw error;
        },
      );
      git(['reset', '--hard']);
      if (!tested) return void console.log(`${label}: does not build, and is not counted`);
      const { results, seconds } = tested;
      const red = results.tests.find(({ outcome }) => !GREEN.includes(outcome));
      if (needsNewCode && !red && !results.seek)
        return void console.log(`${label}: changes no compiled code, and is not counted`);
      const verdict = red ? `red in ${red.id}` : `green; ${whyGreen(results)}`;
      console.log(`${label}: ${verdict} (${seconds.toFixed(0)} s)`);
      return red !== undefined;
    },
  };
}

function whyGreen({ seek, changedLines = [] }) {
  if (!seek) return 'no compiled code changed';
  const executed = changedLines.reduce((sum, file) => sum + file.executed.length, 0);
  return `the tests execute ${executed} of its lines, and ${seek.reaching} of ${seek.runs} generated runs some`;
}
