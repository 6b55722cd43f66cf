// Usage: inside-namespace.js SOCKET PORT COMMAND...
// Runs a command in a fresh network namespace, where PORT on loopback leads to the stand-ins.
import { execFileSync, spawn } from 'node:child_process';
import { connect, createServer } from 'node:net';
import { networkInterfaces } from 'node:os';
import { pipeline } from 'node:stream';

const [socket, port, program, ...args] = process.argv.slice(2);

if (Object.keys(networkInterfaces()).length > 0) throw new Error('This is no fresh namespace.');
execFileSync('ip', ['link', 'set', 'lo', 'up']);

createServer((near) => pipeline(near, connect(socket), near, () => {})).listen(
  Number(port),
  '127.0.0.1',
  () => spawn(program, args, { stdio: 'inherit' }).on('exit', (code) => process.exit(code ?? 1)),
);
