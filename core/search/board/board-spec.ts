import type { BoardModel } from '../../boards/simulation/board-model.js';
import type { Solving } from '../../boards/simulation/solve-board.js';
import type { Component, Lumped, Part } from '../../circuits/parts.js';
import type { Substrate } from '../../lines/substrate.js';
import type { DesignSpec, Ladder } from '../design-spec.js';
import type { Room } from '../tuning/room.js';

/** What a transistor and its bias network ask of the ladder round it. */
export interface StageRules {
  /** An amplifier with its own bias has no feed at its input, and is grounded as directly as can be. */
  hasOwnBias: boolean;
  /** The most resistance between each port and the bias network. */
  maxFeedOhms: { input: number; output: number };
  /** The chips that the bias needs in the common lead, in place of copper. */
  leadChips?: Lumped;
}

/** The components that can be had. */
export interface Supply {
  /** Those that are worth trying in place of an exact value. There is at least one. */
  near(kind: Component['kind'], value: number): Component[];
  /** How far a real part's value may be off either way, in its own unit. */
  spreadOf(component: Component): number;
}

/** What the search for a board is asked for, and what it may build with. */
export interface BoardSpec extends DesignSpec {
  substrate: Substrate;
  room: Room;
  /** The share of builds that should meet the goals. */
  minYield: number;
  /** What a part must earn to keep its place, in decibels of noise figure. */
  partCostDb: number;
  supply: Supply;
  /** As `build`, with no models of the copper. */
  buildBare(ladder: Ladder): Part[];
  /** For the transistor with this file. */
  rulesOf(file: number): StageRules;
  /** Designs the bias network, lays the board out, and solves its copper unless that is known already. */
  solve(ladder: Ladder, options: { variableHeight: boolean }): Solving<BoardModel>;
}
