// The last tuning of a board, whose copper is now fixed: it centres the values, and takes them from the supply.
import { itemsById, type Component } from '../../circuits/parts.js';
import { merged } from '../../networks/grids.js';
import type { Work } from '../../values/work.js';
import type { Ladder } from '../design-spec.js';
import { BAND_GOALS, Objective, weighGoals } from '../tuning/objective.js';
import type { Room } from '../tuning/room.js';
import { snapByBeam, WATCH_THRESHOLD, type Stock } from '../tuning/snap.js';
import { joined, type Watchlist } from '../tuning/stability-scan.js';
import { PENALTY, TOLERANCE, Tuner } from '../tuning/tuner.js';
import type { BoardSpec } from './board-spec.js';
import { goalYield, unstableBuild } from './builds.js';
import type { SolvedSpace } from './solved-space.js';
import { scaledRoom } from './usual-room.js';

/** Stability is held with a harder penalty than the goals. Goals that are out of reach get a softer one still. */
const GOAL_PENALTY = { usual: PENALTY.firm, relaxed: PENALTY.soft / 10 };
const ITERATIONS = 25;
const BEAM = { width: 3, retuningIterations: 5 };
/** A goal whose row is further than this above 0 does not have its room. */
const ROW_TOLERANCE = 4e-3;
/** Where the goals do not leave the usual room, these shares of it are tried in turn. */
const SMALLER_SCALES = [0.7, 0.4, 0.15];
/** A yield that falls short gives the goals this much more room at the next try. */
const ROOM_GROWTH = 1.15;
const MOST_TRIES = 3;
const MOST_EXTREMES = 4;
/** It aims at this share of the failures that are allowed, since other builds will give a slightly different yield. */
const FAILURE_SHARE = 0.7;

interface Centred {
  ladder: Ladder;
  isStable: boolean;
  goalYield: number;
  nfDb: number;
}

export class Centring {
  private room: Room;
  private goalPenalty = GOAL_PENALTY.usual;
  private readonly wantedYield: number;

  /** `watched` has frequencies at which a verification has failed. */
  constructor(
    private readonly spec: BoardSpec,
    private readonly space: SolvedSpace,
    private readonly watched: Watchlist,
  ) {
    this.room = { ...spec.room, followsSpread: true };
    this.wantedYield = 1 - FAILURE_SHARE * (1 - spec.minYield);
  }

  /** The components that it chose come back locked. */
  *run(start: Ladder): Work<Ladder> {
    const fullRoom = this.room;
    let exact = yield* this.tuneWithinReach(start);
    const mayGrow = this.room.sigmas === fullRoom.sigmas;
    let best: Centred | undefined;
    for (let count = 0; count < MOST_TRIES; count++) {
      exact = yield* this.stabiliseBuilds(exact);
      (globalThis as any).LOG?.('exact', this.room.sigmas.inputMatch, this.room.extremes.length, exact); // DEBUG
      for (const ladder of yield* this.snap(exact)) {
        const centred = yield* this.assess(ladder);
        (globalThis as any).LOG?.('  snapped', centred.isStable, centred.goalYield, centred.nfDb, ladder); // DEBUG
        if (!best || this.isBetter(centred, best)) best = centred;
      }
      if (!best || (best.isStable && (best.goalYield >= this.wantedYield || !mayGrow))) break;
      if (best.goalYield < this.wantedYield && mayGrow) this.room = scaledRoom(this.room, ROOM_GROWTH);
      if (!best.isStable) yield* this.addUnstableBuild(best.ladder);
      exact = yield* this.tune(exact);
    }
    return (best as Centred).ladder;
  }

  private isBetter(a: Centred, b: Centred): boolean {
    if (a.isStable !== b.isStable) return a.isStable;
    const haveEnough = Math.min(a.goalYield, b.goalYield) >= this.wantedYield;
    if (haveEnough) return a.nfDb < b.nfDb;
    return a.goalYield > b.goalYield;
  }

  private tunerFor(ladder: Ladder, room = this.room): Tuner<Ladder> {
    return new Tuner(this.space, { ...this.spec, room }, ladder);
  }

  private objectiveFor(tuner: Tuner<Ladder>, watched: Watchlist, penalty: number): Objective {
    const weights = weighGoals(() => Math.sqrt(this.goalPenalty / penalty));
    return new Objective(tuner.target, tuner.coarseBandSteps + 1, joined(watched, this.watched), weights);
  }

  private *tune(start: Ladder): Work<Ladder> {
    const tuner = this.tunerFor(start);
    const options = { penalty: PENALTY.hard, maxIterations: ITERATIONS, tolerance: TOLERANCE.coarse };
    return (yield* tuner.tuneAndScan(start, (watched) => this.objectiveFor(tuner, watched, PENALTY.hard), options))
      .design;
  }

  /** With the usual room, or else with as much of it as the goals leave. */
  private *tuneWithinReach(start: Ladder): Work<Ladder> {
    const fullRoom = this.room;
    let ladder = yield* this.tune(start);
    for (const scale of SMALLER_SCALES) {
      if (this.hasRoom(ladder)) return ladder;
      this.room = scaledRoom(fullRoom, scale);
      ladder = yield* this.tune(ladder);
    }
    if (this.hasRoom(ladder)) return ladder;
    this.goalPenalty = GOAL_PENALTY.relaxed;
    return yield* this.tune(ladder);
  }

  private hasRoom(ladder: Ladder): boolean {
    const { screening } = this.tunerFor(ladder);
    const rows = screening.measure(this.space.build(ladder));
    return BAND_GOALS.every((goal) => screening.shortfall(rows, goal) < ROW_TOLERANCE);
  }

  /** Tunes again with each build that is found to be unstable. */
  private *stabiliseBuilds(start: Ladder): Work<Ladder> {
    let ladder = start;
    while (yield* this.addUnstableBuild(ladder)) ladder = yield* this.tune(ladder);
    return ladder;
  }

  /** Returns whether it added one. */
  private *addUnstableBuild(ladder: Ladder): Work<boolean> {
    const { room } = this;
    if (room.extremes.length >= MOST_EXTREMES) return false;
    const build = yield* this.findUnstableBuild(ladder);
    if (build) this.room = { ...room, extremes: [...room.extremes, build] };
    return build !== undefined;
  }

  private findUnstableBuild(ladder: Ladder): ReturnType<typeof unstableBuild> {
    const frequencies = merged(this.tunerFor(ladder).scan.frequencies, this.watched.frequencies);
    return unstableBuild(this.space.build(ladder), { ...this.spec, room: this.room }, frequencies);
  }

  private *snap(exact: Ladder): Work<Ladder[]> {
    const tuner = this.tunerFor(exact, { ...this.room, followsSpread: false });
    const objective = this.objectiveFor(tuner, tuner.weakPoints(exact, WATCH_THRESHOLD), PENALTY.firm);
    const items = itemsById(exact);
    const stock: Stock = ({ id, value }) => this.spec.shelf.valuesNear({ ...(items.get(id) as Component), value });
    return (yield* snapByBeam(tuner, exact, stock, objective, BEAM)).designs;
  }

  private *assess(ladder: Ladder): Work<Centred> {
    const { screening, coarseBandSteps } = this.tunerFor(ladder);
    const circuit = this.space.build(ladder);
    const noiseRows = screening.measure(circuit).subarray(0, screening.bandFrequencies.length);
    return {
      ladder,
      isStable: (yield* this.findUnstableBuild(ladder)) === undefined,
      goalYield: yield* goalYield(circuit, this.spec, coarseBandSteps + 1),
      nfDb: Math.max(...noiseRows),
    };
  }
}
