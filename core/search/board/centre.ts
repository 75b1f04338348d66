// The last tuning of a board, whose copper is now fixed: it centres the values, and takes them from the shelf.
import { itemsById, type Component, type Ladder } from '../../circuits/parts.js';
import { merged } from '../../networks/grids.js';
import type { Work } from '../../values/work.js';
import type { Candidate } from '../tuning/design-space.js';
import { BAND_GOALS, Objective, weighGoals } from '../tuning/objective.js';
import type { Build, Room } from '../tuning/room.js';
import { snapByBeam, WATCH_THRESHOLD, type NearbyValues } from '../tuning/snap.js';
import { joined, type Watchlist } from '../tuning/stability-scan.js';
import { PENALTY, TOLERANCE, Tuner } from '../tuning/tuner.js';
import type { BoardSpec } from './board-spec.js';
import { tryBuilds, unstableBuild, type BuildFigures } from './builds.js';
import type { SolvedSpace } from './solved-space.js';
import { scaledRoom } from './usual-room.js';

/** Stability is held with a harder penalty than the goals. Goals that are out of reach get a softer one still. */
const GOAL_PENALTY = { usual: PENALTY.firm, givingWay: PENALTY.soft, relaxed: PENALTY.soft / 10 };
const ITERATIONS = 25;
const BEAM = { width: 4, retuningIterations: 5 };
/** A goal whose row is further than this above 0 does not have its room. */
const ROW_TOLERANCE = 4e-3;
/** Where the goals do not leave the usual room, these shares of it are tried in turn. */
const SMALLER_SCALES = [0.7, 0.4, 0.15];
/** A yield that falls short gives the goals this much more room at the next try. */
const ROOM_GROWTH = 1.15;
const MOST_TRIES = 3;
const MOST_EXTREMES = 4;
/** An extreme build that costs more than this to make stable is given up, since it would ruin the design. */
const MOST_EXTREME_COST_DB = 0.5;
/** It aims at this share of the failures that are allowed, since other builds will give a slightly different yield. */
const FAILURE_SHARE = 0.7;

/** A ladder whose components are all on the shelf. */
interface Centred extends BuildFigures {
  ladder: Ladder;
  /** In the extreme builds too. */
  isStable: boolean;
}

export class Centring {
  private room: Room;
  private goalPenalty = GOAL_PENALTY.usual;
  private mayAddExtremes = true;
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
    let exact = yield* this.tuneWithinReach(start);
    const hasFullRoom = this.room.sigmas === this.spec.room.sigmas;
    let best: Centred | undefined;
    for (let count = 1; ; count++) {
      exact = yield* this.stabiliseExtremes(exact);
      for (const ladder of yield* this.snap(exact.design, hasFullRoom && count < MOST_TRIES)) {
        const centred = yield* this.assess(ladder);
        if (!best || this.isBetter(centred, best)) best = centred;
      }
      const { ladder, goalYield, isStable } = best as Centred;
      const needsRoom = hasFullRoom && goalYield < this.wantedYield;
      if (count === MOST_TRIES || (isStable && !needsRoom)) return ladder;

      if (needsRoom) this.room = scaledRoom(this.room, ROOM_GROWTH);
      // The step to standard values may have been what upset a build.
      const build = isStable ? undefined : yield* this.findNewExtreme(ladder);
      if (build) this.addExtreme(build);
      else if (!needsRoom) return ladder;
      exact = yield* this.tune(exact.design);
    }
  }

  private isBetter(a: Centred, b: Centred): boolean {
    if (a.meetsGoals !== b.meetsGoals) return a.meetsGoals;
    if (a.isStable !== b.isStable) return a.isStable;
    const haveEnough = Math.min(a.goalYield, b.goalYield) >= this.wantedYield;
    return haveEnough ? a.nfDb < b.nfDb : a.goalYield > b.goalYield;
  }

  private tunerFor(ladder: Ladder, room = this.room): Tuner<Ladder> {
    return new Tuner(this.space, { ...this.spec, room }, ladder);
  }

  /** `goalShare` is the goals' penalty over that of stability. */
  private objectiveFor(tuner: Tuner<Ladder>, watched: Watchlist, goalShare: number): Objective {
    const weights = weighGoals(() => Math.sqrt(goalShare));
    return new Objective(tuner.target, tuner.coarseBandSteps + 1, joined(watched, this.watched), weights);
  }

  private tune(start: Ladder): Work<Candidate<Ladder>> {
    const tuner = this.tunerFor(start);
    const options = { penalty: PENALTY.hard, maxIterations: ITERATIONS, tolerance: TOLERANCE.coarse };
    const goalShare = this.goalPenalty / PENALTY.hard;
    return tuner.tuneAndScan(start, (watched) => this.objectiveFor(tuner, watched, goalShare), options);
  }

  /** With the usual room, or else with as much of it as the goals leave. */
  private *tuneWithinReach(start: Ladder): Work<Candidate<Ladder>> {
    const fullRoom = this.room;
    let tuned = yield* this.tune(start);
    for (const scale of SMALLER_SCALES) {
      if (this.hasRoom(tuned.design)) return tuned;
      this.room = scaledRoom(fullRoom, scale);
      tuned = yield* this.tune(start);
    }
    if (this.hasRoom(tuned.design)) return tuned;
    this.goalPenalty = GOAL_PENALTY.relaxed;
    return yield* this.tune(start);
  }

  /** Room is paid for in noise, so a noise figure that is over its goal calls for less of it too. */
  private hasRoom(ladder: Ladder): boolean {
    const { screening } = this.tunerFor(ladder);
    const rows = screening.measure(this.space.build(ladder));
    const isQuiet = screening.worstNoiseDb(rows) <= (this.spec.goals.maxNfDb ?? Infinity);
    return isQuiet && BAND_GOALS.every((goal) => screening.shortfall(rows, goal) < ROW_TOLERANCE);
  }

  /** Tunes again with each extreme build that is found to be unstable. */
  private *stabiliseExtremes(start: Candidate<Ladder>): Work<Candidate<Ladder>> {
    const build = yield* this.findNewExtreme(start.design);
    if (!build) return start;
    const before = this.room;
    this.addExtreme(build);
    const tuned = yield* this.tune(start.design);
    if (tuned.cost < start.cost + MOST_EXTREME_COST_DB) return yield* this.stabiliseExtremes(tuned);
    this.room = before;
    this.mayAddExtremes = false;
    return start;
  }

  private addExtreme(build: Build): void {
    this.room = { ...this.room, extremes: [...this.room.extremes, build] };
    this.mayAddExtremes = this.room.extremes.length < MOST_EXTREMES;
  }

  private *findNewExtreme(ladder: Ladder): Work<Build | undefined> {
    return this.mayAddExtremes ? yield* this.findUnstableBuild(ladder) : undefined;
  }

  private findUnstableBuild(ladder: Ladder): Work<Build | undefined> {
    const frequencies = merged(this.tunerFor(ladder).scan.frequencies, this.watched.frequencies);
    return unstableBuild(this.space.build(ladder), { ...this.spec, room: this.room }, frequencies);
  }

  /** With `givesWay`, the step to standard values may take a little of the room, where keeping it would cost noise. */
  private *snap(exact: Ladder, givesWay: boolean): Work<Ladder[]> {
    const tuner = this.tunerFor(exact, { ...this.room, followsSpread: false });
    const goalPenalty = givesWay ? GOAL_PENALTY.givingWay : this.goalPenalty;
    const objective = this.objectiveFor(tuner, tuner.weakPoints(exact, WATCH_THRESHOLD), goalPenalty / PENALTY.firm);
    const items = itemsById(exact);
    const nearbyValues: NearbyValues = ({ id, value }) =>
      this.spec.shelf.valuesNear({ ...(items.get(id) as Component), value });
    return (yield* snapByBeam(tuner, exact, nearbyValues, objective, BEAM)).designs;
  }

  private *assess(ladder: Ladder): Work<Centred> {
    const figures = yield* tryBuilds(this.space.build(ladder), this.spec, this.tunerFor(ladder).coarseBandSteps + 1);
    return { ...figures, ladder, isStable: (yield* this.findUnstableBuild(ladder)) === undefined };
  }
}
