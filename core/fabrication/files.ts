import type { BoardDesign } from '../search/board-design.js';
import { writePartsList, writePlacements } from './assembly.js';
import { gerberFiles } from './gerber/layers.js';
import { footprintLibrary, writeKicadBoard } from './kicad/board-file.js';
import { libraryTable, writeKicadProject } from './kicad/project.js';
import { schematicFiles } from './kicad/schematic-file.js';
import { orderOf } from './order.js';
import { writePrediction } from './prediction.js';
import { writeReport } from './report/report.js';
import { writeSavedDesign } from './saved-design.js';
import { PROJECT } from './text.js';

export const GERBER_FOLDER = 'gerbers';

export interface FabricationOptions {
  /** It heads the report and the drawings, and is printed under the board. */
  name?: string;
  /** The text of `design.json`, where the designer has saved one with its own settings. */
  savedDesign?: string;
}

/** All that is needed to order, build and check a board: the text of each file, by its path. */
export function fabricationFiles(design: BoardDesign, options: FabricationOptions = {}): Record<string, string> {
  const order = orderOf(design, options.name);
  const gerbers = Object.entries(gerberFiles(order)).map(([name, text]) => [`${GERBER_FOLDER}/${name}`, text]);
  return {
    'report.html': writeReport(order),
    ...Object.fromEntries(gerbers),
    'parts.csv': writePartsList(order.purchases),
    'placements.csv': writePlacements(order.board),
    [`${PROJECT}.kicad_pro`]: writeKicadProject(),
    [`${PROJECT}.kicad_pcb`]: writeKicadBoard(order),
    ...schematicFiles(order),
    'sym-lib-table': libraryTable('sym', `${PROJECT}.kicad_sym`),
    'fp-lib-table': libraryTable('fp', `${PROJECT}.pretty`),
    ...footprintLibrary(order.board),
    'predicted.s2p': writePrediction(order),
    'design.json': options.savedDesign ?? writeSavedDesign(design),
  };
}
