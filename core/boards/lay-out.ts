import { idOf, isIdealLine, isTransistor, itemsOf, withIds, type Part } from '../circuits/parts.js';
import { InputError } from '../errors.js';
import { checkedSubstrate } from '../lines/substrate.js';
import { checked } from '../values/check.js';
import { GROUND_NET, type Board, type Box, type NetName, type Point } from './board.js';
import { rightOf, topOf } from './boxes.js';
import { BiasNetwork } from './layout/bias-network.js';
import { LayoutDraft } from './layout/draft.js';
import { feedsOf } from './layout/feeds.js';
import { outlineWithHoles, plainOutline } from './layout/frame.js';
import { mergedPieces, reshaped, type LayoutPiece } from './layout/piece.js';
import { SignalPath } from './layout/signal-path.js';
import { legendsOf } from './layout/silkscreen.js';
import { StageBias } from './layout/stage-bias.js';
import type { LayoutOptions } from './options.js';

/** Every coordinate is a whole number of these, so that edges which should meet do so exactly. */
const STEPS_PER_METRE = 1e7;

/** Draws a built ladder, whose lines are microstrip, from left to right. The same ladder gives the same board. */
export function layOut<Data>(built: Part<Data>[], options: LayoutOptions): Board {
  const ladder: Part<unknown>[] = withIds(built);
  checkInput(ladder, options);
  const { substrate, wiring } = options;
  const draft = new LayoutDraft(ladder, options);
  const transistors = ladder.filter(isTransistor);
  const stages = wiring?.stages.map((stage, index) => new StageBias(draft, idOf(transistors[index]), stage)) ?? [];
  const path = new SignalPath(draft, ladder, feedsOf(draft, ladder, stages)).draw();
  const whole = finished(draft, mergedPieces(path, ...biasNetworks(draft, path, stages)));

  const { footprints, tracks, vias, ports } = whole;
  const frame = wiring ? outlineWithHoles(whole) : { outline: plainOutline(whole), holes: [] };
  const surface = { ...frame, footprints, tracks, vias, leads: draft.leads };
  const nets = [...footprints.flatMap(({ pads }) => pads), ...tracks].map(({ net }) => net);
  return {
    substrate,
    orderable: wiring !== undefined,
    nets: [...new Set([GROUND_NET, ...nets])],
    ...surface,
    silkscreen: options.silkscreen === false ? [] : legendsOf(surface, wiring),
    ports: [ports[0], ports[1]],
    added: draft.added,
    bypassOf: draft.bypassOf,
    flaws: draft.flaws,
  };
}

function checkInput(ladder: Part<unknown>[], { substrate, frequency, wiring, ends }: LayoutOptions): void {
  checkedSubstrate(substrate);
  checked(frequency, 'The frequency', { above: 0 }, 'frequency');
  const ideal = ladder.flatMap(itemsOf).find(isIdealLine);
  if (ideal) {
    const message = `${idOf(ideal)} has no width on this substrate, so there is no layout. Change its impedance.`;
    throw new InputError('bad-value', message);
  }
  if (!wiring) return;
  const count = ladder.filter(isTransistor).length;
  if (count === 0 || wiring.stages.length !== count) {
    const message = `The circuit has ${count} transistors and ${wiring.stages.length} bias networks.`;
    throw new InputError('bad-value', `${message} Give one for each.`);
  }
  if (ends?.some((end) => typeof end !== 'number')) {
    throw new InputError('bad-value', 'A board with connectors needs an impedance at each end.');
  }
}

function biasNetworks(draft: LayoutDraft, path: LayoutPiece, stages: StageBias[]): LayoutPiece[] {
  if (stages.length === 0) return [];
  const positive = new BiasNetwork(draft, path, 1);
  for (const stage of stages) positive.addStage(stage);
  const supplyShunts = stages.flatMap((stage) => stage.takeShunts('supply'));
  const networks = [positive.finish('J3', supplyShunts)];

  const negativeStages = stages.filter((stage) => stage.uses('negative'));
  if (negativeStages.length > 0) {
    const negative = new BiasNetwork(draft, path, -1);
    for (const stage of negativeStages) negative.addNegativeInput(stage);
    const negativeShunts = negativeStages.flatMap((stage) => stage.takeShunts('negative'));
    networks.push(negative.finish('J4', negativeShunts));
  }
  for (const stage of stages) stage.checkAllPlaced();
  return networks;
}

/** With exact coordinates, the nets' final names, and no track that has no area. */
function finished(draft: LayoutDraft, whole: LayoutPiece): LayoutPiece {
  const exact = (metres: number): number => Math.round(metres * STEPS_PER_METRE) / STEPS_PER_METRE + 0;
  const exactPoint = ({ x, y }: Point): Point => ({ x: exact(x), y: exact(y) });
  const exactBox = (box: Box): Box => ({
    ...exactPoint(box),
    width: exact(exact(rightOf(box)) - exact(box.x)),
    height: exact(exact(topOf(box)) - exact(box.y)),
  });
  const piece = reshaped(whole, exactPoint, exactBox);
  const pads = piece.footprints.flatMap((footprint) => footprint.pads);
  for (const copper of [...pads, ...piece.tracks] as { net: NetName }[]) copper.net = draft.finalNet(copper.net);
  for (const track of piece.tracks) delete track.onPath;
  const isUseful = (track: Box): boolean => track.width > 0 && track.height > 0;
  return { ...piece, tracks: piece.tracks.filter(isUseful) };
}
