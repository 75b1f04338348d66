// How much room a board's design leaves for tolerances, and for the errors of the field solution.
import type { BandGoal } from '../tuning/objective.js';
import type { Build, Room } from '../tuning/room.js';

/**
 * For a yield a little over 90 %. Room in the input's match is paid for in noise, and room in the other goals is
 * nearly free, so most of the builds that fail are allowed to fail there.
 */
const SIGMAS: Record<BandGoal, number> = { gain: 2.4, inputMatch: 1.7, outputMatch: 2.4, ripple: 2.2, rejection: 2.2 };

/** The common lead upsets stability most. This share of its tolerance stands for the substrate's height too. */
const LEAD_SHARE = 1.25;

function buildWith(lead: number, capacitors: number): Build {
  const shares = { lead: LEAD_SHARE * lead, capacitor: capacitors, inductor: 0, resistor: 0, slab: 0 };
  return ({ kind }) => shares[kind];
}

/** Small capacitors come next, for their ±0.1 pF. While it compares many ladders, the search tries only these. */
export const FEW_BUILDS = [buildWith(-1, -1), buildWith(1, 1)];

/** The least K grows with frequency, as the errors of the copper's solution and of the chips' models do. */
const MIN_K = { atZero: 1.02, perHertz: 0.012e-9, most: 1.15 };

export const USUAL_ROOM: Room = {
  sigmas: SIGMAS,
  followsSpread: false,
  builds: [...FEW_BUILDS, buildWith(-1, 1), buildWith(1, -1)],
  extremes: [],
  minK: (frequency) => Math.min(MIN_K.atZero + MIN_K.perHertz * frequency, MIN_K.most),
};

/** With a multiple of the room in each goal. The room in stability stays. */
export function scaledRoom(room: Room, scale: number): Room {
  const sigmas = Object.entries(room.sigmas).map(([goal, count]) => [goal, scale * count]);
  return { ...room, sigmas: Object.fromEntries(sigmas) };
}
