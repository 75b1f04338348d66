import { formatNumber } from '../../values/format.js';
import type { Board, Box, Footprint, Legend } from '../board.js';
import { middleOf, MM, rightOf, topOf } from '../boxes.js';
import { placeLegends, referencesOf, roomOf, type Caption, type Surface } from '../legends.js';
import type { BoardWiring } from '../options.js';

/** The smallest text that low-cost houses print. */
const SIZE = 0.8 * MM;

/** A slider changes a value and moves nothing, so the names need not be placed again. */
let last: { key: string; legends: Legend[] } | undefined;

const upperEdge = (box: Box): Box => ({ ...box, y: topOf(box), height: 0 });
const lowerEdge = (box: Box): Box => ({ ...box, height: 0 });

/** A coaxial connector has its name above it, and its reference below. */
function coaxialCaptions(connector: Footprint, name: string): Caption[] {
  const room = roomOf(connector);
  return [
    { text: name, near: upperEdge(room) },
    { text: connector.id, partId: connector.id, near: lowerEdge(room) },
  ];
}

/** A header has the names of its pins towards the board's edge, each off to its own side. */
function headerCaptions({ id, body, pads }: Footprint, name: string, outline: Box): Caption[] {
  const edge = middleOf(body).y > middleOf(outline).y ? upperEdge(body) : lowerEdge(body);
  const [supply, ground] = pads.map((pad) => {
    const x = pad.x < body.x + body.width / 2 ? body.x : rightOf(body) - pad.width;
    return { ...edge, x, width: pad.width };
  });
  return [
    { text: name, near: supply },
    { text: 'GND', near: ground },
    { text: id, partId: id, near: body },
  ];
}

export function legendsOf(board: Surface & Pick<Board, 'leads'>, wiring: BoardWiring | undefined): Legend[] {
  const volts = (value = 0): string => (value === 0 ? 'V' : `${formatNumber(Math.abs(value), 3)}V`);
  const names: Record<string, string> = {
    J1: 'IN',
    J2: 'OUT',
    J3: `+${volts(wiring?.supplyVolts)}`,
    J4: `-${volts(wiring?.negativeVolts)}`,
  };
  const connectors = board.footprints.flatMap((part) => {
    if (part.kind === 'coaxial') return coaxialCaptions(part, names[part.id]);
    return part.kind === 'header' ? headerCaptions(part, names[part.id], board.outline) : [];
  });
  // Whoever assembles the board would look for a chip beside an inductor's name.
  const unprinted = wiring ? board.leads.map(({ partId }) => partId) : [];
  const others = referencesOf(board).filter(({ text }) => !(text in names) && !unprinted.includes(text));
  const captions = [...connectors, ...others];
  const key = JSON.stringify([board, captions], (name, value) => (name === 'value' ? undefined : value));
  if (last?.key !== key) last = { key, legends: placeLegends(board, captions, SIZE) };
  return last.legends.map((legend) => ({ ...legend }));
}
