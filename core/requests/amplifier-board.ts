// The amplifier on a substrate: laid out, solved, tuned again and verified.
import { curveOf } from '../amplifiers/closer-look.js';
import { reachedIn } from '../amplifiers/verify.js';
import type { Board } from '../boards/board.js';
import { layOut } from '../boards/lay-out.js';
import { BoardModel } from '../boards/simulation/board-model.js';
import { reportCopper } from '../boards/simulation/copper-report.js';
import { retune } from '../boards/simulation/retune.js';
import { solveBoard, type Solving } from '../boards/simulation/solve-board.js';
import { ladderModel } from '../circuits/ladder-model.js';
import { idOf, itemsOf, numbered, USUAL_TOLERANCES, withoutIds, type Part } from '../circuits/parts.js';
import { responseOf } from '../circuits/simulate.js';
import { Simulator } from '../circuits/simulator.js';
import type { Substrate } from '../lines/substrate.js';
import type { Network } from '../networks/network.js';
import { describeAmplifier, type AmplifierDesign } from './amplifier-design.js';
import { amplifierMiss } from './amplifier-target.js';
import { DesignContext, type AmplifierRequest } from './design-context.js';
import { matchStages, type MatchedStages } from './match-stages.js';
import { answerAtOnce, answerSolved, idealMaterials, type BoardWork } from './on-board.js';

type Ladder = Part<number>[];

/** `stableShare` follows a slider, so it leaves the slab to the tolerance analysis. */
const QUICK_TOLERANCES = { ...USUAL_TOLERANCES, er: 0, height: 0 };

/** All that `<lna-designer>` shows on a substrate. It is provisional until `solveAmplifier` has found the copper. */
export function designOnBoard(request: AmplifierRequest, ...networks: Network[]): AmplifierDesign {
  return answerAtOnce(workOf(new DesignContext(request, networks)));
}

export function solveAmplifier(request: AmplifierRequest, ...networks: Network[]): Solving<AmplifierDesign> {
  return answerSolved(workOf(new DesignContext(request, networks)));
}

/** `built` has ids. */
export function layOutAmplifier({ request, frequency }: DesignContext, built: Ladder): Board {
  const { z0, materials, pinouts } = request;
  const substrate = materials.substrate as Substrate;
  return layOut(built, { substrate, frequency, ends: [z0, z0], chip: materials.chip, pinouts });
}

/** From a whole drawn ladder to its solved board. Where only values have changed, that takes a few milliseconds. */
export function* solvedAmplifier(
  context: DesignContext,
  drawn: Ladder,
  options?: { variableHeight?: boolean },
): Solving<BoardModel> {
  const { band, z0 } = context.request;
  const built = context.builder.build(drawn).parts;
  const board = layOutAmplifier(context, built);
  return new BoardModel(board, yield* solveBoard(board, band[1], options), context.withNetworks(built), z0);
}

function workOf(context: DesignContext): BoardWork<AmplifierDesign> {
  const matched = matchStages(context);
  const withIdeal = (design: AmplifierDesign): AmplifierDesign => ({ ...design, ideal: idealOf(context, design) });
  return {
    provisional: () => withIdeal(describeAmplifier(context, matched)),
    layOut: ({ built }) => layOutAmplifier(context, built),
    *solved() {
      const sections = yield* retuned(context, matched);
      const model = yield* solvedAmplifier(context, numbered(sections.flat()));
      const design = describeAmplifier(context, { ...matched, sections }, { model, tolerances: QUICK_TOLERANCES });
      const copper = reportCopper(model.copper, design.band[1], design.range[1]);
      return withIdeal({ ...design, met: design.met && copper.past !== 'band', board: model.board, copper });
    },
  };
}

/** The sections, with the synthesised matches tuned on the board. */
function* retuned(context: DesignContext, { sections, stages }: MatchedStages): Solving<Ladder[]> {
  const { request, frequency } = context;
  const { z0 } = request;
  const isFree = [...stages.keys(), stages.length].map((match) => !Array.isArray(request.matches[match]));
  const isFreeSection = (index: number): boolean => index % 2 === 0 && isFree[index / 2];
  const inSections = (ladder: Ladder): Ladder[] => {
    const rest = [...ladder];
    return sections.map(({ length }) => rest.splice(0, length));
  };
  const drawn = numbered(sections.flat());
  const freeParts = inSections(drawn).filter((_, index) => isFreeSection(index));
  const free = new Set(freeParts.flat().flatMap(itemsOf).map(idOf));
  // Between terminations that can oscillate, there is no match to keep.
  if (free.size === 0 || stages.some(({ analysis }) => !analysis.point.stable)) return sections;

  const simulator = new Simulator(Float64Array.of(frequency), { z0 });
  const sweepQuickly = (ladder: Ladder): Simulator => simulator.run(context.build(ladder, [z0, z0]));
  const tuned = yield* retune({
    drawn,
    free,
    frequency,
    series: request.materials.series,
    solve: (ladder) => solvedAmplifier(context, ladder),
    sweepQuickly,
    missOf: amplifierMiss(stages, isFree, sweepQuickly(drawn)),
  });
  return inSections(tuned).map((parts, index) => (isFreeSection(index) ? withoutIds(parts) : sections[index]));
}

/** The same stages and the reader's own matches. The other matches keep their topologies, and are synthesised anew. */
function idealOf({ request, networks }: DesignContext, design: AmplifierDesign): AmplifierDesign['ideal'] {
  const { sections, matches, response, band } = design;
  const context = new DesignContext(
    {
      ...request,
      materials: idealMaterials(request.materials),
      stages: request.stages.map((stage, index) => ({ ...stage, parts: sections[2 * index + 1] })),
      matches: matches.map((match, index) =>
        Array.isArray(request.matches[index]) ? request.matches[index] : match?.chosen.topology,
      ),
      compares: undefined,
    },
    networks,
  );
  const model = ladderModel(context.build(matchStages(context).sections.flat()), request.z0);
  const sweep = model.sweeper(response.network.frequencies, { noise: true })();
  return {
    response: responseOf(sweep),
    mu: curveOf(sweep, 'mu'),
    k: curveOf(sweep, 'k'),
    reached: reachedIn(sweep, band),
  };
}
