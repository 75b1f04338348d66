import { html, nothing, type TemplateResult } from 'lit';
import type { Board, FootprintKind } from '../../../core/boards/board.js';
import type { Circuit } from '../../../core/boards/circuit.js';
import { formatQ } from '../../../core/circuits/notation.js';
import {
  idOf,
  isComponent,
  isIdealLine,
  isLine,
  isStrip,
  itemsById,
  itemsOf,
  SYMBOLS,
  type Item,
  type Part,
} from '../../../core/circuits/parts.js';
import { partNumberOf } from '../../../core/circuits/vendor-part.js';
import { formatFrequency, formatNumber } from '../../../core/values/format.js';
import { table } from '../controls/table.js';
import { downloadCsv, type CsvCell } from '../export/download.js';
import { METRES, type LengthUnit } from '../microstrip/lengths.js';
import { formatSize, formatValue, kindName } from './wording.js';

/** Names the file of a network among the parts. */
export type FileNamer = (index: number, passive: boolean) => string;

interface Row {
  id: string;
  /** What it is and where it stands, as "shunt inductor to VCC". */
  role: string;
  /** Its value, or its file's name. */
  description: string;
  /** A connector is no item of the circuit. */
  drawn?: Item<number>;
  built?: Item<number>;
}

const DIGITS = 4;
const ADDED_ROLES: Partial<Record<FootprintKind, string>> = {
  'bias-transistor': 'bias transistor',
  coaxial: 'coaxial connector',
  header: 'supply connector',
};

const CSV_COLUMNS: Record<string, (row: Row) => CsvCell> = {
  Part: ({ id }) => id,
  Kind: ({ role }) => role,
  Description: ({ description }) => description,
  Value: ({ built }) => {
    if (built?.kind === 'transformer') return built.ratio;
    return built && isComponent(built) ? built.value : undefined;
  },
  Unit: ({ built }) => (built && isComponent(built) ? SYMBOLS[built.kind] : ''),
  Q: ({ built }) => (built && isComponent(built) && built.q !== Infinity ? built.q : undefined),
  'SRF (Hz)': ({ built }) => (built && isComponent(built) ? built.selfResonance : undefined),
  'Z0 (Ω)': ({ drawn }) => (drawn && isIdealLine(drawn) ? drawn.z0 : undefined),
  'Angle (deg)': ({ drawn }) => (drawn && isIdealLine(drawn) ? drawn.degrees : undefined),
  'Angle at (Hz)': ({ drawn }) => (drawn && isIdealLine(drawn) ? drawn.frequency : undefined),
  'Width (mm)': ({ built }) => (built && isStrip(built) ? built.width / METRES.mm : undefined),
  'Length (mm)': ({ built }) => (built && isStrip(built) ? built.length / METRES.mm : undefined),
  Chip: ({ built }) => (built && isComponent(built) ? (built.vendor?.size ?? built.chip) : undefined),
  'Part number': ({ built }) => (built && isComponent(built) ? partNumberOf(built) : undefined),
};

export function renderPartsTable(
  circuit: Circuit,
  fileName: FileNamer,
  unit: LengthUnit,
  board?: Board,
): TemplateResult {
  const columns = ['Part', 'Kind', 'Value', circuit.substrate ? 'Model, or W × L' : 'Model'];
  const rows = rowsOf(circuit, fileName, board).map(({ id, role, description, built }) => [
    id,
    role,
    description,
    built ? formatSize(built, unit, DIGITS) || describeLosses(built) : '',
  ]);
  return html`<div class="parts-list">${table({ name: 'Parts', columns, rows })}</div>
    ${rows.length === 0 ? html`<p class="muted">There are no parts.</p>` : nothing}`;
}

export function savePartsCsv(circuit: Circuit, fileName: FileNamer, board?: Board): void {
  const rows = rowsOf(circuit, fileName, board).map((row) => Object.values(CSV_COLUMNS).map((cellOf) => cellOf(row)));
  downloadCsv('parts', Object.keys(CSV_COLUMNS), rows);
}

function rowsOf(circuit: Circuit, fileName: FileNamer, board?: Board): Row[] {
  const rows = ladderRows(circuit, fileName);
  if (!board) return rows;
  const isCopper = (id: string): boolean => board.leads.some(({ partId }) => partId === id);
  const ofLadder = rows.map((row) =>
    isCopper(row.id) ? { ...row, role: 'common lead of vias and track', built: undefined } : row,
  );
  return [...ofLadder, ...addedRows(board)];
}

/** What a board has besides its ladder. */
function addedRows({ added, footprints }: Board): Row[] {
  const chips = added.map((part) => ({
    id: part.id,
    role: `${part.kind === 'capacitor' ? 'bypass' : 'bias'} ${part.kind}`,
    description: formatValue(part, DIGITS),
    drawn: part,
    built: part,
  }));
  const others = footprints.flatMap(({ id, kind, value, name }) => {
    const role = ADDED_ROLES[kind];
    return role ? [{ id, role, description: value || name }] : [];
  });
  return [...chips, ...others];
}

function ladderRows({ drawn, built, supplyOf }: Circuit, fileName: FileNamer): Row[] {
  const builtItems = itemsById(built);
  return drawn.flatMap((part) =>
    itemsOf(part).map((item): Row => {
      const supply = supplyOf[idOf(part)];
      return {
        id: idOf(item),
        role: roleOf(item, part) + (supply ? ` to ${supply}` : ''),
        description:
          item.kind === 'network' ? fileName(item.network, Boolean(item.passive)) : formatValue(item, DIGITS),
        drawn: item,
        built: builtItems.get(idOf(item)) as Item<number>,
      };
    }),
  );
}

function roleOf(item: Item<number>, part: Part<number>): string {
  const kind = kindName(item);
  if (part.kind === 'branch') return `${kind} of a ${part.placement} branch (${part.wiring === 'series' ? '+' : '∥'})`;
  if (part.kind === 'network' && item !== part) {
    const isInLead = part.commonLead && itemsOf<number>(part.commonLead).includes(item);
    return `${isInLead ? 'common-lead' : 'feedback'} ${kind}`;
  }
  return isLine(part) || part.kind === 'transformer' || !part.placement ? kind : `${part.placement} ${kind}`;
}

function describeLosses(item: Item<number>): string {
  if (!isComponent(item)) return '';
  const { kind, chip, q, selfResonance } = item;
  if (item.vendor) return [partNumberOf(item), item.vendor.size ?? chip].filter(Boolean).join(', ');
  const words = chip ? [`typical ${chip}`] : [];
  const isTypical = chip && q === undefined;
  if (kind !== 'resistor' && !isTypical) words.push(`Q ${q && q < Infinity ? formatNumber(q) : formatQ(Infinity)}`);
  if (selfResonance) words.push(`SRF ${formatFrequency(selfResonance)}`);
  return words.join(', ');
}
