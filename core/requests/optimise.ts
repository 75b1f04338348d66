// The optimiser as `<lna-designer>` uses it: a request in, and the circuit out in sections.
import { DesignContext, type AmplifierRequest } from './amplifier-design.js';
import { verify, type Goals, type Verification } from '../amplifiers/verify.js';
import { dcOhms } from '../circuits/bias.js';
import { isShunt, isTransistor, type Part } from '../circuits/parts.js';
import type { Network } from '../networks/network.js';
import { deviceAt } from '../two-ports/device.js';
import { maximumGain } from '../two-ports/gain.js';
import { checkGoals, searchStages } from '../search/amplifier.js';
import { leadRange, type DesignSpec, type Ladder } from '../search/design-spec.js';
import type { Verdict } from '../search/candidate-tuner.js';
import { stableShare } from '../tolerances/margin.js';
import { retune, tuneValues, type Search } from '../search/search.js';

export interface SearchOptions {
  /** Matches with lines and stubs. */
  lines: boolean;
  /** The file for a second stage, to add where one cannot give the gain. */
  spare?: number;
  /** Matches and stages in turn. With these, it keeps the topology and tunes the values. */
  own?: Ladder[];
}

/** How far the search has come, and its best circuit where that is new. Any other news would delay the drawing of the first. */
export interface Draft {
  share: number;
  /** Matches and stages in turn. */
  sections?: Ladder[];
}

export interface Proposal extends Draft {
  /** The goals that it set itself, where none were given. */
  assumed: Goals;
  /** The goals that it misses, and whether the reader's own circuit could not be bettered. */
  missed?: (keyof Goals)[];
  isUnchanged?: boolean;
}

const USUAL = { maxVswrIn: 2, maxVswrOut: 2, minK: 1.05 };
/** Where no margin is asked for, these are tried in turn until the parts' tolerances leave it stable. */
const WIDER_MARGINS = [1.1, 1.2, 1.4, 2];
/** About what a quiet, stable and matched stage gives up. */
const BELOW_MAXIMUM_DB = 6;
/** Over Z0. Larger chokes and blocks than these are past their self-resonance, which a constant Q does not show. */
const MOST_INDUCTIVE = 20;
const LEAST_CAPACITIVE = 0.04;

export function* optimiseSections(
  request: AmplifierRequest,
  { lines, spare, own }: SearchOptions,
  ...networks: Network[]
): Generator<Draft, Proposal, boolean | undefined> {
  const { band, z0, goals } = request;
  const context = new DesignContext(request, networks);
  const { frequency, builder } = context;
  const transistors = request.stages.map(({ transistor }) => transistor);
  const files = transistors.map((index) => context.transistor(index));
  checkGoals(goals, band, spare === undefined ? files : [...files, context.transistor(spare)]);

  const gainOf = (network: Network): number =>
    Math.min(maximumGain(deviceAt(network, band[1])).gainDb - BELOW_MAXIMUM_DB, 20);
  const defaults = { minGainDb: Math.floor(files.reduce((sum, network) => sum + gainOf(network), 0)), ...USUAL };
  const assumed = Object.fromEntries(
    Object.entries(defaults).filter(([goal]) => goals[goal as keyof Goals] === undefined),
  );
  const omega = 2 * Math.PI * frequency;
  const ranges: DesignSpec['ranges'] = {
    inductor: [0.1e-9, Math.max(Math.min((MOST_INDUCTIVE * z0) / omega, 1 / (omega ** 2 * 0.03e-12)), 0.2e-9)],
    capacitor: [0.1e-12, Math.max(1 / (omega * LEAST_CAPACITIVE * z0), 0.2e-12)],
    resistor: [1, 10e3],
    lead: leadRange(request.materials.substrate, 0.05e-9),
  };
  const spec: DesignSpec = {
    band,
    frequency,
    z0,
    goals: { ...goals, ...assumed },
    builder,
    build: (ladder) => context.build(ladder, [z0, z0]),
    ranges,
    lines,
  };

  const start = own?.flatMap((parts, index) => context.own(parts, index % 2 ? transistors[index >> 1] : undefined));
  const search: Search = start ? tuneValues(spec, start) : searchStages(spec, transistors, spare);
  const cut = (ladder: Ladder): Ladder[] => {
    const rest = [...ladder];
    return own ? own.map(({ length }) => rest.splice(0, length)) : intoSections(ladder);
  };
  let isHurried: boolean | undefined;
  let step = search.next();
  while (!step.done)
    step = search.next(
      (isHurried = yield { share: step.value.share, ...(step.value.ladder && { sections: cut(step.value.ladder) }) }),
    );
  let best = examined(step.value, spec);
  for (const minK of goals.minK === undefined ? WIDER_MARGINS : []) {
    if (isHurried || !best.met || stableShare(best.parts, best.verification, z0) === 1) break;
    const widening = retune({ ...spec, goals: { ...spec.goals, minK } }, best.ladder, Boolean(own));
    for (step = widening.next(); !step.done; step = widening.next()) isHurried = yield { share: 1 };
    if (!step.value.met) break;
    [best, assumed.minK] = [examined(step.value, spec), minK];
  }
  return {
    share: 1,
    assumed,
    sections: cut(best.ladder),
    missed: best.verification.missed,
    isUnchanged: best.ladder === start,
  };
}

function examined(
  verdict: Verdict,
  { band, goals, z0, build }: DesignSpec,
): Verdict & { parts: Part[]; verification: Verification } {
  const parts = build(verdict.ladder);
  return { ...verdict, parts, verification: verify(parts, band, goals, z0) };
}

/** A stage reaches out to its DC blocks. A block that two stages share goes with the first. */
function intoSections(ladder: Ladder): Ladder[] {
  const isBlock = (at: number): boolean => !isShunt(ladder[at]) && dcOhms(ladder[at]) === Infinity;
  const sections: Ladder[] = [];
  let taken = 0;
  ladder.forEach((part, at) => {
    if (!isTransistor(part)) return;
    let [first, last] = [at, at];
    while (first > taken && !isBlock(first)) first--;
    while (last < ladder.length - 1 && !isBlock(last)) last++;
    sections.push(ladder.slice(taken, first), ladder.slice(first, last + 1));
    taken = last + 1;
  });
  return [...sections, ladder.slice(taken)];
}
