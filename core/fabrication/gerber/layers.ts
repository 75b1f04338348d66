// The files that a board house takes. They are named as KiCad names them, which the houses' order pages recognise.
import { GROUND_NET, RULES, type Board, type Pad } from '../../boards/board.js';
import { grown } from '../../boards/boxes.js';
import { EDGE_PEN, groundPlane, isOnBottom, isReflowed, MASK_MARGIN, padsOf, topPours } from '../layers/copper.js';
import type { Pour } from '../layers/copper.js';
import { cornersOf, withCutsToHoles } from '../layers/polygons.js';
import { DOT, PEN, strokesOfPrint, type Print } from '../layers/silkscreen.js';
import { copperLayerCount, innerLayersOf } from '../layers/stack.js';
import type { Order } from '../order.js';
import { PROJECT, uuidOf } from '../text.js';
import { drillFiles } from './drill.js';
import { field, GerberImage } from './image.js';

interface Layer {
  file: string;
  function: string;
  draw: (image: GerberImage, order: Order) => void;
}

const bottomPads = (board: Board): Pad[] => padsOf(board).filter(isOnBottom);

function drawCopper(image: GerberImage, { board, netNames }: Order, pours: Pour[], pads: Pad[]): void {
  for (const pour of pours) {
    image.setNet(netNames[pour.net]);
    image.region(withCutsToHoles(pour), 'Conductor');
  }
  for (const pad of pads) {
    image.setNet(netNames[pad.net]);
    image.rectangle(pad, pad.drill ? 'ComponentPad' : 'SMDPad,CuDef');
  }
  image.setNet(netNames[GROUND_NET]);
  for (const via of board.vias) image.disc(via, RULES.viaRing, 'ViaPad');
}

function drawMask(image: GerberImage, { holes }: Board, pads: Pad[]): void {
  for (const pad of pads) image.rectangle(grown(pad, MASK_MARGIN));
  for (const hole of holes) image.disc(hole, hole.diameter + 2 * MASK_MARGIN);
}

function drawPaste(image: GerberImage, { board }: Order): void {
  for (const pad of board.footprints.filter(isReflowed).flatMap(({ pads }) => pads)) image.rectangle(pad);
}

function drawPrints(image: GerberImage, prints: Print[]): void {
  for (const stroke of prints.flatMap(strokesOfPrint)) image.stroke(stroke, PEN);
}

function drawTopSilkscreen(image: GerberImage, { silkscreen }: Order): void {
  drawPrints(image, silkscreen.top);
  for (const dot of silkscreen.dots) image.disc(dot, DOT);
}

function drawOutline(image: GerberImage, { board }: Order): void {
  const corners = cornersOf(board.outline);
  image.stroke([...corners, corners[0]], EDGE_PEN, 'Profile');
}

function copperLayers(board: Board): Layer[] {
  const plane =
    (pads: Pad[]): Layer['draw'] =>
    (image, order) =>
      drawCopper(image, order, [groundPlane(board)], pads);
  const inner = innerLayersOf(board.substrate).map((name, index) => ({
    file: `${name}_Cu.g${index + 2}`,
    function: `Copper,L${index + 2},Inr`,
    draw: plane(padsOf(board).filter(({ drill }) => drill !== undefined)),
  }));
  return [
    {
      file: 'F_Cu.gtl',
      function: 'Copper,L1,Top',
      draw: (image, order) => drawCopper(image, order, topPours(board), padsOf(board)),
    },
    ...inner,
    { file: 'B_Cu.gbl', function: `Copper,L${copperLayerCount(board.substrate)},Bot`, draw: plane(bottomPads(board)) },
  ];
}

const OTHER_LAYERS: Layer[] = [
  { file: 'F_Mask.gts', function: 'Soldermask,Top', draw: (image, { board }) => drawMask(image, board, padsOf(board)) },
  {
    file: 'B_Mask.gbs',
    function: 'Soldermask,Bot',
    draw: (image, { board }) => drawMask(image, board, bottomPads(board)),
  },
  { file: 'F_Paste.gtp', function: 'Paste,Top', draw: drawPaste },
  { file: 'F_Silkscreen.gto', function: 'Legend,Top', draw: drawTopSilkscreen },
  {
    file: 'B_Silkscreen.gbo',
    function: 'Legend,Bot',
    draw: (image, { silkscreen }) => drawPrints(image, silkscreen.bottom),
  },
  { file: 'Edge_Cuts.gm1', function: 'Profile,NP', draw: drawOutline },
];

/** By name. They bear no date, so the same design gives the same files. */
export function gerberFiles(order: Order): Record<string, string> {
  const files = [...copperLayers(order.board), ...OTHER_LAYERS].map((layer) => {
    const image = new GerberImage();
    layer.draw(image, order);
    // A mask's image is of its openings.
    const polarity = layer.function.startsWith('Soldermask') ? 'Negative' : 'Positive';
    const attributes = [
      'GenerationSoftware,lna-elements,lna-designer',
      `ProjectId,${field(order.name)},${uuidOf(order.name)},1`,
      'SameCoordinates,Original',
      `FileFunction,${layer.function}`,
      `FilePolarity,${polarity}`,
    ];
    return [`${PROJECT}-${layer.file}`, image.write(attributes)];
  });
  return { ...Object.fromEntries(files), ...drillFiles(order.board) };
}
