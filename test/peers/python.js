import { execFileSync } from 'node:child_process';

/** Runs one of this folder's scripts with Debian's Python, and gives the JSON that it prints last. */
export function askPython(script, ...args) {
  const output = execFileSync('/usr/bin/python3', ['-B', `test/peers/${script}`, ...args], { encoding: 'utf8' });
  return JSON.parse(output.trim().split('\n').at(-1));
}
