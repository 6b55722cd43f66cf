// Bundled as dist/reaper.js. The watchdog runs it on the sessions that a killed run left behind.
import { endFamily } from './process-family.js';

await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
