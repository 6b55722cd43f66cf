const AsyncFunction = (async () => {}).constructor;

// The toolkit's clients wait for many seconds between attempts, and no setting changes that.
// Longer timers are time limits, which stay as they are.
const speed = Number(process.env.STAND_IN_TIMER_SPEED ?? 1);
if (speed !== 1) {
  const { setTimeout: unhurried } = globalThis;
  globalThis.setTimeout = (call, wait = 0, ...rest) =>
    unhurried(call, wait < 45_000 ? wait / speed : wait, ...rest);
}

function fail(error) {
  console.error(error);
  process.exitCode = 1;
}

process.on('unhandledRejection', fail);
new AsyncFunction(process.env.INPUT_SCRIPT)().catch(fail);
