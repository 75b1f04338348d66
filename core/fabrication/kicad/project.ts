// The project's file, which holds the design rules, and the tables that point to its own libraries.
import { RULES } from '../../boards/board.js';
import { TRACK } from '../../boards/lands.js';
import { linesOf, mm, PROJECT, uuidOf } from '../text.js';
import { block } from './syntax.js';

/** In millimetres, from the wall of a hole to another hole, and to copper of another net. */
const HOLE_SPACING = 0.25;

export function writeKicadProject(): string {
  const rules = {
    min_clearance: mm(RULES.clearance),
    min_copper_edge_clearance: mm(RULES.edge),
    min_hole_clearance: HOLE_SPACING,
    min_hole_to_hole: HOLE_SPACING,
    min_through_hole_diameter: mm(RULES.viaDrill),
    min_track_width: mm(RULES.track),
    min_via_annular_width: mm((RULES.viaRing - RULES.viaDrill) / 2),
    min_via_diameter: mm(RULES.viaRing),
  };
  const netClass = {
    name: 'Default',
    clearance: mm(RULES.clearance),
    track_width: mm(TRACK),
    via_diameter: mm(RULES.viaRing),
    via_drill: mm(RULES.viaDrill),
  };
  const project = {
    meta: { filename: `${PROJECT}.kicad_pro`, version: 1 },
    board: { design_settings: { meta: { version: 2 }, rules } },
    net_settings: { meta: { version: 2 }, classes: [netClass] },
    sheets: [[uuidOf('sheet'), '']],
  };
  return linesOf([JSON.stringify(project, undefined, 2)]);
}

export function libraryTable(kind: 'fp' | 'sym', path: string): string {
  const library = `(lib (name "${PROJECT}")(type "KiCad")(uri "\${KIPRJMOD}/${path}")(options "")(descr ""))`;
  return linesOf([block(`${kind}_lib_table`, [library])]);
}
