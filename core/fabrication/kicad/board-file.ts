// The board as KiCad 6 saves it, which later versions open too.
import { GROUND_NET, RULES, type Board, type Footprint, type NetName, type Point } from '../../boards/board.js';
import { MM, rightOf, topOf } from '../../boards/boxes.js';
import { EDGE_PEN, groundPlane, MASK_MARGIN, PLANE, topPours, USUAL_COPPER, type Pour } from '../layers/copper.js';
import { withCutsToHoles, type Ring } from '../layers/polygons.js';
import { PEN, type Print } from '../layers/silkscreen.js';
import { boardThickness, hasFourLayers, innerLayersOf } from '../layers/stack.js';
import type { Order } from '../order.js';
import { linesOf, mm, PROJECT, uuidOf } from '../text.js';
import { font, footprint, footprintMembers, holeMembers, holeName } from './footprints.js';
import { block, GENERATOR, points, quote, titleBlock, xy } from './syntax.js';

const VERSION = '(version 20211014)';
/** Where the board's upper left corner is on the sheet. */
const SHEET_MARGIN = 40 * MM;
const MASK_THICKNESS = 0.01 * MM;
/** KiCad rounds a zone's corners by half of this when it fills it again, so it is the least that KiCad allows. */
const THINNEST_FILL = 0.0254;

const LOWER_LAYERS = [
  '(31 "B.Cu" signal)',
  '(34 "B.Paste" user)',
  '(35 "F.Paste" user)',
  '(36 "B.SilkS" user "B.Silkscreen")',
  '(37 "F.SilkS" user "F.Silkscreen")',
  '(38 "B.Mask" user)',
  '(39 "F.Mask" user)',
  '(40 "Dwgs.User" user "User.Drawings")',
  '(41 "Cmts.User" user "User.Comments")',
  '(44 "Edge.Cuts" user)',
  '(45 "Margin" user)',
  '(46 "B.CrtYd" user "B.Courtyard")',
  '(47 "F.CrtYd" user "F.Courtyard")',
  '(48 "B.Fab" user)',
  '(49 "F.Fab" user)',
];

function layerTable({ substrate }: Board): string {
  const inner = innerLayersOf(substrate).map((name, index) => `(${index + 1} "${name}.Cu" signal)`);
  return block('layers', ['(0 "F.Cu" signal)', ...inner, ...LOWER_LAYERS]);
}

/** With the outer coppers and the masks. */
function finishedThickness({ substrate }: Board): number {
  if (hasFourLayers(substrate)) return boardThickness(substrate);
  return substrate.height + 2 * ((substrate.thickness || USUAL_COPPER) + MASK_THICKNESS);
}

function stackUp(board: Board): string {
  const { er, height, thickness, lossTangent = 0 } = board.substrate;
  const copperThickness = thickness || USUAL_COPPER;
  const copper = `(type "copper") (thickness ${mm(copperThickness)})`;
  const material = `(epsilon_r ${er}) (loss_tangent ${lossTangent.toFixed(6)})`;
  const dielectric = (number: number, type: 'core' | 'prepreg', metres: number): string =>
    `(layer "dielectric ${number}" (type "${type}") (thickness ${mm(metres)}) ${material})`;
  const fourLayerCore = finishedThickness(board) - 2 * (height + MASK_THICKNESS) - 4 * copperThickness;
  const inside = hasFourLayers(board.substrate)
    ? [
        dielectric(1, 'prepreg', height),
        `(layer "In1.Cu" ${copper})`,
        dielectric(2, 'core', fourLayerCore),
        `(layer "In2.Cu" ${copper})`,
        dielectric(3, 'prepreg', height),
      ]
    : [dielectric(1, 'core', height)];
  return block('stackup', [
    '(layer "F.SilkS" (type "Top Silk Screen"))',
    '(layer "F.Paste" (type "Top Solder Paste"))',
    `(layer "F.Mask" (type "Top Solder Mask") (thickness ${mm(MASK_THICKNESS)}))`,
    `(layer "F.Cu" ${copper})`,
    ...inside,
    `(layer "B.Cu" ${copper})`,
    `(layer "B.Mask" (type "Bottom Solder Mask") (thickness ${mm(MASK_THICKNESS)}))`,
    '(layer "B.Paste" (type "Bottom Solder Paste"))',
    '(layer "B.SilkS" (type "Bottom Silk Screen"))',
    '(copper_finish "None")',
    '(dielectric_constraints no)',
  ]);
}

class BoardFile {
  private readonly board: Board;

  constructor(private readonly order: Order) {
    this.board = order.board;
  }

  write(): string {
    const { board, order } = this;
    const { outline, substrate } = board;
    const origin = this.place(outline);
    const corners = `(start ${origin}) (end ${this.place({ x: rightOf(outline), y: topOf(outline) })})`;
    const references = board.footprints.map(({ id }) => id);
    const captions = order.silkscreen.top.filter(({ text }) => !references.includes(text));
    return block(`kicad_pcb ${VERSION} ${GENERATOR}`, [
      `(general (thickness ${mm(finishedThickness(board))}))`,
      '(paper "A4")',
      titleBlock(order.name, order.remarks),
      layerTable(board),
      block('setup', [
        stackUp(board),
        `(pad_to_mask_clearance ${mm(MASK_MARGIN)})`,
        `(aux_axis_origin ${origin})`,
        `(grid_origin ${origin})`,
      ]),
      '(net 0 "")',
      ...board.nets.map((net) => this.net(net)),
      ...board.footprints.map((part) => this.part(part)),
      ...board.holes.map((hole) =>
        footprint(`${PROJECT}:${holeName(hole)}`, this.head(hole.id, hole), holeMembers(hole, hole.id)),
      ),
      `(gr_rect ${corners} (layer "Edge.Cuts") (width ${mm(EDGE_PEN)}) (fill none) (tstamp ${uuidOf('edge')}))`,
      ...captions.map((print) => this.text(print, 'F.SilkS')),
      ...order.silkscreen.bottom.map((print) => this.text(print, 'B.SilkS')),
      ...board.vias.map((via) => this.via(via)),
      ...topPours(board).map((pour) => this.track(pour)),
      ...[...innerLayersOf(substrate), 'B'].map((name) => this.plane(`${name}.Cu`)),
    ]);
  }

  private place({ x, y }: Point): string {
    return xy({ x: x + SHEET_MARGIN, y: y - this.board.outline.height - SHEET_MARGIN });
  }

  private netNumber(net: NetName): number {
    return this.board.nets.indexOf(net) + 1;
  }

  private net(net: NetName): string {
    return `(net ${this.netNumber(net)} ${quote(this.order.netNames[net])})`;
  }

  private head(id: string, middle: Point, rotation = 0): string[] {
    return ['(layer "F.Cu")', `(tstamp ${uuidOf(`footprint ${id}`)})`, `(at ${this.place(middle)} ${rotation})`];
  }

  private part(part: Footprint): string {
    const { id, name, value, rotation } = part;
    const { top, dots } = this.order.silkscreen;
    const link = [
      `(property "Sheetfile" "${PROJECT}.kicad_sch")`,
      '(property "Sheetname" "")',
      `(path "/${uuidOf(`symbol ${id}`)}")`,
    ];
    const members = footprintMembers(part, {
      reference: id,
      value,
      rotation,
      legend: top.find(({ text }) => text === id),
      dot: dots.find(({ partId }) => partId === id),
      netOf: ({ net }) => this.net(net),
    });
    return footprint(`${PROJECT}:${name}`, [...this.head(id, part, rotation), ...link], members);
  }

  private text(print: Print, layer: string): string {
    const effects = font(print.size, PEN, print.mirrored ? ' (justify mirror)' : '');
    const at = this.place(print);
    return `(gr_text ${quote(print.text)} (at ${at}) (layer "${layer}") (tstamp ${uuidOf(layer + at)}) ${effects})`;
  }

  private via(via: Board['vias'][number]): string {
    const at = this.place(via);
    const size = `(size ${mm(RULES.viaRing)}) (drill ${mm(via.diameter)})`;
    const net = `(net ${this.netNumber(GROUND_NET)})`;
    return `(via (at ${at}) ${size} (layers "F.Cu" "B.Cu") (free) ${net} (tstamp ${uuidOf(`via ${at}`)}))`;
  }

  /** KiCad's own tracks have round ends, so the copper that was solved is drawn as zones. */
  private track(pour: Pour): string {
    const connection = `(connect_pads yes (clearance ${mm(RULES.clearance)}))`;
    return this.zone(pour, 'F.Cu', connection, [pour.outline, ...pour.holes]);
  }

  /** Its gaps are only in its fill, so they follow a part that is moved. */
  private plane(layer: string): string {
    const plane = groundPlane(this.board);
    return this.zone(plane, layer, `(connect_pads thru_hole_only (clearance ${mm(PLANE.gap)}))`, [plane.outline]);
  }

  private zone(pour: Pour, layer: string, connection: string, bounds: Ring[]): string {
    const corners = (ring: Ring): string => points(ring.map((corner) => this.place(corner)));
    const net = `(net ${this.netNumber(pour.net)}) (net_name ${quote(this.order.netNames[pour.net])})`;
    return block(`zone ${net} (layer "${layer}") (tstamp ${uuidOf(layer + corners(pour.outline))}) (hatch none 0.5)`, [
      connection,
      `(min_thickness ${THINNEST_FILL}) (filled_areas_thickness no)`,
      `(fill yes (thermal_gap ${mm(PLANE.gap)}) (thermal_bridge_width ${mm(PLANE.spoke)}))`,
      ...bounds.map((ring) => `(polygon ${corners(ring)})`),
      // KiCad takes what is on the right of a fill's edge for its inside.
      `(filled_polygon (layer "${layer}") ${corners(withCutsToHoles(pour).toReversed())})`,
    ]);
  }
}

export function writeKicadBoard(order: Order): string {
  return linesOf([new BoardFile(order).write()]);
}

/** The project's own library, by path, so that KiCad finds each footprint when it updates the board. */
export function footprintLibrary({ footprints, holes }: Board): Record<string, string> {
  const entry = (name: string, members: string[]): [string, string] => [
    `${PROJECT}.pretty/${name}.kicad_mod`,
    linesOf([footprint(name, [VERSION, GENERATOR, '(layer "F.Cu")'], members)]),
  ];
  const bare = (part: Footprint): string[] =>
    footprintMembers(part, { reference: 'REF**', value: part.name, rotation: 0 });
  return Object.fromEntries([
    ...footprints.map((part) => entry(part.name, bare(part))),
    ...holes.map((hole) => entry(holeName(hole), holeMembers(hole, 'REF**'))),
  ]);
}
