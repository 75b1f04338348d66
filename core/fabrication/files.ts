import { writeTouchstone } from '../formats/touchstone/write.js';
import type { BoardDesign } from '../search/board-design.js';
import { gerberFiles } from './gerber/layers.js';
import { footprintLibrary, writeKicadBoard } from './kicad/board-file.js';
import { libraryTable, writeKicadProject } from './kicad/project.js';
import { orderOf } from './order.js';
import { PROJECT } from './text.js';

export interface FabricationOptions {
  /** It heads the report and the drawings, and is printed under the board. */
  name?: string;
}

/** All that is needed to order, build and check a board: the text of each file, by its path. */
export function fabricationFiles(design: BoardDesign, options: FabricationOptions = {}): Record<string, string> {
  const order = orderOf(design, options.name);
  const gerbers = Object.entries(gerberFiles(order)).map(([name, text]) => [`gerbers/${name}`, text]);
  return {
    [`${PROJECT}.kicad_pro`]: writeKicadProject(),
    [`${PROJECT}.kicad_pcb`]: writeKicadBoard(order),
    'fp-lib-table': libraryTable('fp', `${PROJECT}.pretty`),
    ...footprintLibrary(order.board),
    ...Object.fromEntries(gerbers),
    'predicted.s2p': writeTouchstone(design.response.network),
  };
}
