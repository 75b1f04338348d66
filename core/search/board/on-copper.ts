// The two steps that take one ladder from the quick models to its solved board.
import { verify } from '../../amplifiers/verify.js';
import type { Board } from '../../boards/board.js';
import { checkBoard } from '../../boards/check-board.js';
import { endLength } from '../../boards/layout/ends.js';
import type { BoardModel } from '../../boards/simulation/board-model.js';
import { isCopperLead } from '../../boards/via.js';
import {
  idOf,
  isComponent,
  isIdealLine,
  isTransistor,
  itemsById,
  mapItems,
  type Ladder,
} from '../../circuits/parts.js';
import type { Item } from '../../circuits/parts.js';
import { Random } from '../../values/random.js';
import { silently, type Work } from '../../values/work.js';
import { solvePlan } from '../board-plan.js';
import { SEED } from '../evolution/evolve.js';
import type { Candidate } from '../tuning/design-space.js';
import { failuresIn, joined, NO_WATCH } from '../tuning/stability-scan.js';
import { Tuner } from '../tuning/tuner.js';
import { BoardMoves } from './board-moves.js';
import type { BoardSpec } from './board-spec.js';
import { Centring } from './centre.js';
import { correctLines } from './correct-lines.js';
import { tuneWithRestarts } from './restarts.js';
import { SolvedSpace } from './solved-space.js';

/** On its copper, a ladder usually costs this much more than by the quick models, and its input line's loss too. */
const USUAL_MODEL_ERROR_DB = { lumped: 0.025, lines: 0.1 };
/** A ladder that is within this of what was expected is not tuned or drawn again. */
const NEAR_ENOUGH_DB = 0.025;
/** Each costs a field solution. */
const MOST_REDRAWINGS = 2;
const WORTH_REDRAWING_DB = 0.03;
const MOST_CENTRINGS = 2;
/** Of the lengths of lines and the inductances of leads, which are copper and have no standard values. */
const COPPER_DIGITS = 3;

export function expectedCostOnCopper(spec: BoardSpec, quick: Candidate<Ladder>): number {
  const { builder, z0, frequency, plan, lines } = spec;
  const line = builder.lineOf(z0, frequency);
  const lossDb = line ? line.lossDbPerMetre * endLength(line.width, plan.devices !== undefined) : 0;
  return quick.cost + lossDb + USUAL_MODEL_ERROR_DB[lines ? 'lines' : 'lumped'];
}

/**
 * Lays a ladder out, solves its copper, and tunes the values for that. While it is worse than the quick models
 * promised, it draws the lines or the common leads again. The cost is always that of copper which has been solved.
 */
export function* tryOnCopper(spec: BoardSpec, quick: Candidate<Ladder>): Work<Candidate<Ladder>> {
  const goodEnough = expectedCostOnCopper(spec, quick) + NEAR_ENOUGH_DB;
  const wanted = withModelsFromShelf(spec, quick.design);
  const hasFreeLines = wanted.some((part) => isIdealLine(part) && !part.locked);
  let drawn = wanted;
  let best: Candidate<Ladder> | undefined;
  for (let redrawings = 0; ; redrawings++) {
    const model = yield* solvedModel(spec, drawn);
    const tuned = yield* tuneOn(spec, model, drawn, { goodEnough, tunesLeads: false });
    if (!best || tuned.cost < best.cost) best = tuned;
    if (best.cost <= goodEnough || redrawings === MOST_REDRAWINGS) return best;
    if (!spec.budget.allows('trial', 'finish')) return best;

    if (hasFreeLines) {
      drawn = withRoundCopper(correctLines(spec, wanted, drawn, model));
      continue;
    }
    if (!model.board.leads.some(({ partId }) => partId)) return best;
    const withOtherLeads = yield* tuneOn(spec, model, tuned.design, { goodEnough, tunesLeads: true });
    if (withOtherLeads.cost > best.cost - WORTH_REDRAWING_DB) return best;
    drawn = withRoundCopper(withOtherLeads.design);
  }
}

/** Centres the values of a ladder that has been tried on its copper. They are then on the shelf. */
export function* centreOnCopper(spec: BoardSpec, tried: Ladder): Work<Ladder> {
  let ladder = tried;
  let watched = NO_WATCH;
  for (let count = 0; count < MOST_CENTRINGS; count++) {
    const model = yield* solvedModel(spec, ladder);
    const start = withLocks(ladder, (item) => isCopper(item, ladder));
    const centred = yield* new Centring(spec, new SolvedSpace(spec, model, start), watched).run(start);
    ladder = withLocksOf(tried, centred);

    // The bias network is designed again for the feeds' new resistors, and the verdict looks closer than tuning does.
    const verification = verify(yield* solvedModel(spec, ladder), spec.band, spec.goals);
    if (verification.stability.stable || !spec.budget.allows('finish')) break;
    watched = joined(watched, failuresIn(verification, spec));
  }
  return ladder;
}

function* solvedModel({ plan, networks, budget }: BoardSpec, ladder: Ladder): Work<BoardModel> {
  const { model } = yield* silently(solvePlan(plan, ladder, networks, { variableHeight: true, silkscreen: false }));
  budget.spendOnCopper(model);
  return model;
}

/** A flaw of the board costs a decibel, unless the circuit is the reader's. */
function* tuneOn(
  spec: BoardSpec,
  model: BoardModel,
  drawn: Ladder,
  { goodEnough, tunesLeads }: { goodEnough: number; tunesLeads: boolean },
): Work<Candidate<Ladder>> {
  const asDrawn = withLeadsOf(model.board, drawn);
  const start = withLocks(asDrawn, (item) => (tunesLeads ? isIdealLine(item) : isCopper(item, asDrawn)));
  const tuner = new Tuner(new SolvedSpace(spec, model, start), spec, start);
  const { design, cost } = yield* tuneWithRestarts(tuner, new BoardMoves(spec, new Random(SEED)), start, goodEnough);
  const flaws = spec.own ? [] : [...model.board.flaws, ...checkBoard(model.board)];
  return { design: withLocksOf(drawn, design), cost: cost + flaws.length };
}

/** Vias and tracks come in steps, so each lead takes the inductance of the copper that stands for it. */
function withLeadsOf({ leads }: Board, ladder: Ladder): Ladder {
  const asDrawn = mapItems(ladder, (item) => {
    const lead = leads.find(({ partId }) => partId === item.id);
    const isFree = lead && isComponent(item) && !item.locked;
    return isFree && isCopperLead({ ...item, value: lead.henries }) ? { ...item, value: lead.henries } : item;
  });
  return withRoundCopper(asDrawn);
}

function isCopper(item: Item<number>, ladder: Ladder): boolean {
  const isLead = ladder.some((part) => isTransistor(part) && part.commonLead === item);
  return isIdealLine(item) || (isLead && isCopperLead(item));
}

/** A part's size sets its lands, so it is chosen before the layout. */
function withModelsFromShelf({ shelf }: BoardSpec, ladder: Ladder): Ladder {
  const modelled = mapItems(ladder, (item) =>
    isComponent(item) && !item.locked && !isCopper(item, ladder) ? shelf.modelled(item) : item,
  );
  return withRoundCopper(modelled);
}

/** So that the circuit reads well, and is the same board after it has been saved as text. */
function withRoundCopper(ladder: Ladder): Ladder {
  const rounded = (value: number): number => Number(value.toPrecision(COPPER_DIGITS));
  return mapItems(ladder, (item) => {
    if (!isCopper(item, ladder) || ('locked' in item && item.locked)) return item;
    if (isIdealLine(item)) return { ...item, degrees: rounded(item.degrees) };
    return isComponent(item) ? { ...item, value: rounded(item.value) } : item;
  });
}

function withLocks(ladder: Ladder, isFixed: (item: Item<number>) => boolean): Ladder {
  return mapItems(ladder, (item) => (isFixed(item) ? ({ ...item, locked: true } as Item<number>) : item));
}

/** The tuned ladder, with only those locks that the original had. */
function withLocksOf(original: Ladder, tuned: Ladder): Ladder {
  const originals = itemsById(original);
  return mapItems(tuned, (item) => {
    const before = originals.get(idOf(item)) as Item<number>;
    if (!('locked' in item) || ('locked' in before && before.locked)) return item;
    const unlocked = { ...item };
    delete unlocked.locked;
    return unlocked;
  });
}
