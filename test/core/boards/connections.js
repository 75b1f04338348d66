// Which pads are joined: by the board's copper, and by the circuit that it was drawn from. Neither reads a net's name.
import { biasPaths } from '../../../build/core/circuits/dc-paths.js';
import { idOf, isLine, isPlacedFile, isShunt, isTransistor } from '../../../build/core/circuits/parts.js';

class Groups {
  parents = new Map();

  find(name) {
    return this.parents.has(name) ? this.find(this.parents.get(name)) : name;
  }

  join(a, b) {
    if (this.find(a) !== this.find(b)) this.parents.set(this.find(a), this.find(b));
  }

  /** The names in each group, in a form that can be compared. */
  of(names) {
    const groups = new Map();
    for (const name of [...new Set(names)].sort()) {
      groups.set(this.find(name), [...(groups.get(this.find(name)) ?? []), name]);
    }
    return [...groups.values()].map((group) => group.join()).sort();
  }
}

const padsOf = ({ footprints }) =>
  footprints.flatMap(({ id, pads }) => pads.map((pad) => ({ ...pad, name: `${id}.${pad.role ?? pad.number}` })));
const namesOf = (board) => ['ground', 'port 1', 'port 2', ...padsOf(board).map(({ name }) => name)];
const meet = (a, b) =>
  a.x <= b.x + b.width + 1e-9 &&
  b.x <= a.x + a.width + 1e-9 &&
  a.y <= b.y + b.height + 1e-9 &&
  b.y <= a.y + a.height + 1e-9;

export function joinedByCopper(board) {
  const pads = padsOf(board);
  const shapes = [
    ...pads,
    ...board.tracks.map((track, index) => ({ ...track, name: index })),
    ...board.ports.map((port, index) => ({ ...port, name: `port ${index + 1}` })),
    ...board.vias.map((via) => ({ ...via, width: 0, height: 0, name: 'ground' })),
  ];
  const groups = new Groups();
  for (const a of shapes) for (const b of shapes) if (meet(a, b)) groups.join(a.name, b.name);
  for (const { drill, number, name } of pads) if (drill && number === '2') groups.join(name, 'ground');
  return groups.of(namesOf(board));
}

export function joinedByCircuit(ladder, board, wiring) {
  const groups = new Groups();
  const hasFootprint = (id) => board.footprints.some((footprint) => footprint.id === id);
  function connect(part, from, to) {
    if (part.kind === 'open-stub') return;
    if (part.kind === 'branch') {
      const nodes = [from, ...part.of.slice(1).map(() => Symbol()), to];
      const isSeries = part.wiring === 'series';
      part.of.forEach((member, at) => connect(member, isSeries ? nodes[at] : from, isSeries ? nodes[at + 1] : to));
    } else if (isLine(part) || !hasFootprint(part.id)) groups.join(from, to);
    else {
      groups.join(from, `${part.id}.1`);
      groups.join(to, `${part.id}.2`);
    }
  }

  const transistors = ladder.filter(isTransistor).map(idOf);
  const coldEnds = new Map();
  for (const { transistorId, side, feedIds } of biasPaths(ladder)) {
    const stage = wiring?.stages[transistors.indexOf(transistorId)];
    if (side === 'input' && stage?.groundedInput) continue;
    const isWired = stage && (side === 'output' || stage.parts.some(({ nodes }) => nodes.includes('input')));
    for (const id of feedIds) {
      coldEnds.set(id, isWired ? `${transistorId} ${side}` : Symbol());
      connect({ id: board.bypassOf[id] }, coldEnds.get(id), 'ground');
    }
  }

  let node = 'port 1';
  for (const part of ladder) {
    const next = isShunt(part) ? node : Symbol();
    if (isShunt(part)) connect(part, node, coldEnds.get(idOf(part)) ?? 'ground');
    else if (part.kind === 'transformer' || (part.kind === 'network' && !isPlacedFile(part))) {
      groups.join(node, `${part.id}.input`);
      groups.join(next, `${part.id}.output`);
      connect(part.commonLead ?? { kind: 'line' }, `${part.id}.common`, 'ground');
      if (part.feedback) connect(part.feedback, node, next);
    } else connect(part, node, next);
    node = next;
  }
  groups.join(node, 'port 2');
  if (wiring) connectBias(groups, wiring, transistors);
  return groups.of(namesOf(board));
}

function connectBias(groups, { stages }, transistors) {
  const shared = { supply: 'J3.1', negative: 'J4.1', ground: 'ground' };
  for (const id of ['J1', 'J2', 'J3', 'J4']) groups.join(`${id}.2`, 'ground');
  groups.join('J1.1', 'port 1');
  groups.join('J2.1', 'port 2');
  stages.forEach(({ parts, pnp }, stage) => {
    const nodeOf = (node) => shared[node] ?? `${transistors[stage]} ${node}`;
    const has = (a, b) => parts.some(({ nodes }) => nodes.includes(a) && nodes.includes(b));
    if (!has('input', 'divider')) groups.join(nodeOf('input'), nodeOf('divider'));
    if (!has('output', 'sense')) groups.join(nodeOf('output'), nodeOf('sense'));
    if (!has('sense', 'supply') && !has('output', 'supply')) groups.join(nodeOf('sense'), nodeOf('supply'));
    for (const { id, nodes } of parts) nodes.forEach((node, at) => groups.join(nodeOf(node), `${id}.${at + 1}`));
    if (pnp) ['base', 'sense', 'divider'].forEach((node, at) => groups.join(nodeOf(node), `${pnp.id}.${at + 1}`));
  });
}
