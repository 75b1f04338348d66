// Times the copper's field solver against the number of cells. Where openEMS is installed, it solves one board in that too.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reduceCopper } from '../../build/core/copper/reduce.js';
import { solveCopper } from '../../build/core/copper/solve.js';
import { copperAdmittance } from '../../build/core/copper/sweep.js';
import { amplifier, box, FR4, LAMINATE, line, trackToVia, via } from '../core/copper/boards.js';

const OPENEMS = fileURLToPath(new URL('../field/openems.py', import.meta.url));
const SWEEP = Array.from({ length: 500 }, (_, point) => 10e6 + point * 52e6);

/** In processor time, which other programs do not lengthen. */
function timed(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return { result, ms: (user + system) / 1000 };
}

function measure(board, copper, options) {
  const reduction = reduceCopper(copper, options);
  let total = 0;
  let longest = 0;
  let step;
  do {
    const { result, ms } = timed(() => reduction.next());
    step = result;
    total += ms;
    longest = Math.max(longest, ms);
  } while (!step.done);
  const { cells, terminals, modes } = step.value;
  const sweep = timed(() => SWEEP.forEach((frequency) => copperAdmittance(step.value, frequency)));
  return {
    board,
    cells,
    terminals,
    modes,
    'reduction, ms': Math.round(total),
    'longest step, ms': Math.round(longest),
    '500 frequencies, ms': Math.round(sweep.ms),
  };
}

/** Two open and two shorted quarter-wave stubs for 1.4 GHz. */
function stubs() {
  const through = line(FR4, 3, 90);
  const open = [15, 55].map((x) => box(x, 0, 3, 29));
  const shorted = [35, 75].map((x) => box(x, -31, 0.6, 31));
  return {
    ...through,
    rectangles: [...through.rectangles, ...open, ...shorted],
    vias: [via(35.3, -30.7), via(75.3, -30.7)],
  };
}

function solveInOpenEms(job) {
  const folder = mkdtempSync(join(tmpdir(), 'openems-'));
  try {
    writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
    const files = [join(folder, 'job.json'), join(folder, 'result.json')];
    execFileSync('/usr/bin/python3', ['-B', OPENEMS, ...files], { stdio: ['ignore', 'ignore', 'inherit'] });
    return JSON.parse(readFileSync(files[1], 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compareWithOpenEms() {
  const copper = trackToVia();
  const frequencies = [0.5e9, 1e9, 2.4e9, 4e9, 5.8e9, 8e9, 12e9];
  const runs = Array.from({ length: 21 }, () => timed(() => solveCopper(copper, frequencies)));
  const ours = runs.sort((a, b) => a.ms - b.ms)[10];
  const theirs = solveInOpenEms({ copper, frequencies });
  const polar = ([re, im]) =>
    `${(20 * Math.log10(Math.hypot(re, im))).toFixed(2)} dB, ${((180 / Math.PI) * Math.atan2(im, re)).toFixed(1)}°`;
  console.table(
    frequencies.map((frequency, row) => ({
      GHz: frequency / 1e9,
      S21: polar(ours.result.s.subarray(8 * row + 4)),
      'S21 in openEMS': polar(theirs.s[row][1][0]),
    })),
  );
  const ratio = Math.round((1000 * theirs.cpuSeconds) / ours.ms);
  console.log(
    `A median ${ours.ms.toFixed(0)} ms against ${theirs.cpuSeconds.toFixed(1)} s in openEMS: ${ratio} times as fast.`,
  );
}

console.table([
  measure('a track to a via, before the code is warm', trackToVia()),
  measure('four stubs', stubs()),
  measure('one stage on 0.2 mm', amplifier({ ...FR4, height: 0.2e-3 }, 0.36).copper),
  measure('one stage on 0.508 mm', amplifier(LAMINATE, 1.1).copper),
  measure('one stage on 1.6 mm', amplifier(FR4, 3).copper),
  measure('the same, with variable height', amplifier(FR4, 3).copper, { variableHeight: true }),
  measure('two stages on 0.508 mm', amplifier(LAMINATE, 1.1, 2).copper),
]);
const hasOpenEms = spawnSync('/usr/bin/python3', ['-c', 'import openEMS']).status === 0;
if (hasOpenEms) compareWithOpenEms();
else console.log('openEMS was not run. To compare with it, install python3-openems.');
