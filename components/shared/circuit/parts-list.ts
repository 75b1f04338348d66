import { html, nothing, type TemplateResult } from 'lit';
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
import { formatFrequency, formatNumber } from '../../../core/values/format.js';
import { table } from '../controls/table.js';
import { downloadCsv, type Cell } from '../export/download.js';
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
  drawn: Item<number>;
  built: Item<number>;
}

const DIGITS = 4;

const CSV_COLUMNS: Record<string, (row: Row) => Cell> = {
  Part: ({ id }) => id,
  Kind: ({ role }) => role,
  Description: ({ description }) => description,
  Value: ({ built }) => {
    if (built.kind === 'transformer') return built.ratio;
    return isComponent(built) ? built.value : undefined;
  },
  Unit: ({ built }) => (isComponent(built) ? SYMBOLS[built.kind] : ''),
  Q: ({ built }) => (isComponent(built) && built.q !== Infinity ? built.q : undefined),
  'SRF (Hz)': ({ built }) => (isComponent(built) ? built.selfResonance : undefined),
  'Z0 (Ω)': ({ drawn }) => (isIdealLine(drawn) ? drawn.z0 : undefined),
  'Angle (deg)': ({ drawn }) => (isIdealLine(drawn) ? drawn.degrees : undefined),
  'Angle at (Hz)': ({ drawn }) => (isIdealLine(drawn) ? drawn.frequency : undefined),
  'Width (mm)': ({ built }) => (isStrip(built) ? built.width / METRES.mm : undefined),
  'Length (mm)': ({ built }) => (isStrip(built) ? built.length / METRES.mm : undefined),
  Chip: ({ built }) => (isComponent(built) ? built.chip : undefined),
};

export function renderPartsTable(circuit: Circuit, fileName: FileNamer, unit: LengthUnit): TemplateResult {
  const columns = ['Part', 'Kind', 'Value', circuit.substrate ? 'Q, or W × L' : 'Q'];
  const rows = rowsOf(circuit, fileName).map(({ id, role, description, built }) => [
    id,
    role,
    description,
    formatSize(built, unit, DIGITS) || describeLosses(built),
  ]);
  return html`<div class="parts-list">${table({ name: 'Parts', columns, rows })}</div>
    ${rows.length === 0 ? html`<p class="muted">There are no parts.</p>` : nothing}`;
}

export function savePartsCsv(circuit: Circuit, fileName: FileNamer): void {
  const rows = rowsOf(circuit, fileName).map((row) => Object.values(CSV_COLUMNS).map((cellOf) => cellOf(row)));
  downloadCsv('parts', Object.keys(CSV_COLUMNS), rows);
}

function rowsOf({ drawn, built, supplyOf }: Circuit, fileName: FileNamer): Row[] {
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
  const words = chip ? [`typical ${chip}`] : [];
  const isTypical = chip && q === undefined;
  if (kind !== 'resistor' && !isTypical) words.push(`Q ${q && q < Infinity ? formatNumber(q) : formatQ(Infinity)}`);
  if (selfResonance) words.push(`SRF ${formatFrequency(selfResonance)}`);
  return words.join(', ');
}
