import { checked } from '../../values/check.js';
import { formatFrequency } from '../../values/format.js';
import { suppliesById } from '../dc-paths.js';
import { checkParts } from '../check-parts.js';
import { idOf, isPlacedFile, isShunt, withIds, type NetworkPart, type Part, type PartId } from '../parts.js';
import { Subcircuit, type SpicePart } from './subcircuit.js';

/** The parts between two networks, or between a network and a port. */
interface Run {
  parts: (Part<unknown> & SpicePart)[];
  before?: NetworkPart<unknown>;
  after?: NetworkPart<unknown>;
}

/**
 * The passive networks of a ladder as SPICE subcircuits: one for each run of parts between its networks, and one for
 * each common lead and feedback path. Losses become fixed resistors, which are exact at `frequency`. It holds none of
 * the user's text.
 */
export function writeSpice(parts: Part<unknown>[], frequency: number): string {
  checkParts(parts, () => undefined);
  checked(frequency, 'The frequency', { above: 0 }, 'frequency');
  const ladder = withIds(parts);
  const supplies = suppliesById(ladder);
  const exactAt = formatFrequency(frequency);
  const blocks = [
    `* Passive networks. Losses and microstrip lines are exact at ${exactAt}, and approximate elsewhere.`,
    ...runsOf(ladder).flatMap((run, index) => [
      writeRun(run, nameOf(run, index), supplies, frequency),
      ...(run.after ? writeAround(run.after, frequency) : []),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function runsOf(ladder: Part<unknown>[]): Run[] {
  const runs: Run[] = [{ parts: [] }];
  for (const part of ladder) {
    const run = runs[runs.length - 1];
    if (part.kind === 'network') {
      run.after = part;
      runs.push({ parts: [], before: part });
    } else run.parts.push(part);
  }
  return runs;
}

function nameOf({ before, after }: Run, index: number): string {
  if (!before) return after ? 'input' : 'match';
  return after ? `interstage${index}` : 'output';
}

function describePins({ before, after }: Run): string {
  if (!before && !after) return 'p1 is on the left of the schematic, and p2 on the right.';
  return `p1 goes to ${before ? idOf(before) : 'the source'}, and p2 to ${after ? idOf(after) : 'the load'}.`;
}

function writeRun(run: Run, name: string, supplies: Record<PartId, string | undefined>, frequency: number): string {
  const subcircuit = new Subcircuit(frequency);
  const lastInSeries = run.parts.findLast((part) => !isShunt(part));
  let node = 'p1';
  for (const part of run.parts) {
    if (isShunt(part)) {
      subcircuit.addPart(part, node, supplies[idOf(part)] ?? 'ref');
      continue;
    }
    const next = part === lastInSeries ? 'p2' : subcircuit.newNode();
    subcircuit.addPart(part, node, next);
    node = next;
  }
  if (!lastInSeries) subcircuit.addWire('through', 'p1', 'p2');

  const rails = [...new Set(run.parts.flatMap((part) => supplies[idOf(part)] ?? []))];
  const notes = [describePins(run), 'ref is ground.', ...rails.map((rail) => `${rail} is a bypassed supply.`)];
  return subcircuit.write(name, ['p1', 'p2', 'ref', ...rails], notes.join(' '));
}

/** A network's common lead and feedback, or how a part's file is to be wired. */
function writeAround(network: NetworkPart<unknown>, frequency: number): string[] {
  const id = idOf(network);
  if (isPlacedFile(network)) {
    const wiring = isShunt(network)
      ? 'in shunt. Join p2 above to p1 below, and put it from there to ground.'
      : 'in series. Put it from p2 above to p1 below.';
    return [`* ${id} is a part with two terminals, ${wiring}`];
  }
  const write = (part: SpicePart, name: string, farPin: string, note: string): string => {
    const subcircuit = new Subcircuit(frequency);
    subcircuit.addPart(part, 'p1', farPin);
    return subcircuit.write(`${id}_${name}`, ['p1', farPin], note);
  };
  const { commonLead, feedback } = network;
  return [
    ...(commonLead ? [write(commonLead, 'lead', 'ref', `From the common terminal of ${id} to ground.`)] : []),
    ...(feedback ? [write(feedback, 'feedback', 'p2', `From the input of ${id} to its output.`)] : []),
  ];
}
