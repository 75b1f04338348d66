import { html, nothing, type TemplateResult } from 'lit';
import type { Circuit } from '../../../core/boards/circuit.js';
import { isComponent, itemsOf, SYMBOLS, type IdealLine, type Item } from '../../../core/circuits/parts.js';
import { formatFrequency, formatNumber } from '../../../core/values/format.js';
import { call } from '../../../worker/client.js';
import { Drawing } from '../drawing/drawing.js';
import { downloadCsv, type Cell } from '../export/download.js';
import { formatLength } from '../microstrip/lengths.js';
import { message } from '../controls/panels.js';
import { table } from '../controls/table.js';
import { drawLayout } from './layout-drawing.js';
import { describeMaterials } from './materials-form.js';
import { PartEditor, type CircuitHost, type EditableCircuit } from './part-editor.js';
import { drawSchematic } from './schematic.js';
import { describePart, formatSize, formatValue, kindName } from './wording.js';

/** A circuit as a schematic to edit, a layout, a list of parts, and files. */
export class CircuitView {
  readonly editor: PartEditor;
  private readonly schematic: Drawing;
  private readonly layout: Drawing;

  /** `fileName` names the file of a network among the parts. */
  constructor(
    private readonly host: CircuitHost,
    ladder: EditableCircuit,
    private readonly fileName: (index: number, passive: boolean) => string = () => '',
  ) {
    this.editor = new PartEditor(host, ladder);
    this.schematic = new Drawing(host);
    this.layout = new Drawing(host);
  }

  private get circuit(): Circuit {
    return this.host.result?.circuit as Circuit;
  }

  renderSchematic(ends: [string, string]): TemplateResult {
    const { host, editor } = this;
    const circuit = host.result?.circuit;
    const options = {
      ends,
      unit: host.lengthUnit,
      ...(!host.readonly && { select: editor.select, selected: editor.selected }),
    };
    const description = `Schematic${host.readonly ? `: ${circuit?.drawn.map(describePart).join('; ')}` : ''}`;
    return html`<div class="schematic">
        ${this.schematic.render(description, (width) => drawSchematic(circuit, options, width), host.readonly ? 'img' : 'group')}
      </div>
      ${editor.render()}`;
  }

  renderFlaws(): TemplateResult[] {
    const { flaws = [], lineWarnings = [], names = [] } = this.host.result?.circuit ?? {};
    return [
      ...flaws.map((flaw) => message('bad', `${names[flaw.item]} cannot be built.`, flaw.message)),
      ...lineWarnings.map((warning) => message('caution', 'Outside the microstrip model’s range.', warning)),
    ];
  }

  renderLayout(): TemplateResult {
    const { host } = this;
    const { layout } = this.circuit;
    if (!layout) return html`<p class="muted">There is no layout while a line has no width on this substrate.</p>`;
    const size = `${formatLength(layout.bounds.width, host.lengthUnit, 3)} by ${formatLength(layout.bounds.height, host.lengthUnit, 3)}`;
    const save = (format: 'svg' | 'dxf', type: string): TemplateResult =>
      host.takeAway.fileButton(`Layout as ${format.toUpperCase()}`, `layout.${format}`, type, () =>
        call('circuit-files', 'writeLayout', this.circuit.layout ?? layout, format),
      );
    return html`<div class="layout">
        ${this.layout.render(`Layout, ${size}`, (width) => drawLayout(layout, host.lengthUnit, width))}
      </div>
      <div class="messages dims">${layout.notes.map((note) => message('caution', '', note))}</div>
      <p class="muted small">
        To scale: ${size}. Stubs are measured from the edge of the through line, and open ones are cut short for their
        end effect. The lands along the signal’s path are simulated as short lines. The fields at junctions and steps
        are not, nor are the vias and the lands of shunt parts, so check a critical board in a field solver.
      </p>
      ${host.readonly ? nothing : html`<div class="row controls">${save('svg', 'image/svg+xml')}${save('dxf', 'image/vnd.dxf')}</div>`}`;
  }

  renderPartsList(): TemplateResult {
    const { host } = this;
    const rows = this.rows().map(({ name, role, drawn, built, file }) => {
      const losses =
        isComponent(built) && built.kind !== 'resistor'
          ? [
              `Q ${built.q ? formatNumber(built.q) : 'ideal'}`,
              built.selfResonance && `SRF ${formatFrequency(built.selfResonance)}`,
            ]
              .filter(Boolean)
              .join(', ')
          : '';
      return [name, role, file || formatValue(drawn, 4), formatSize(built, host.lengthUnit, 4) || losses];
    });
    return html`<div class="parts-list">
        ${table({ name: 'Parts', columns: ['Part', 'Kind', 'Value', this.circuit.substrate ? 'Q, or W × L' : 'Q'], rows })}
      </div>
      ${rows.length === 0 ? html`<p class="muted">There are no parts.</p>` : nothing}
      ${host.readonly ? nothing : html`<div class="row controls">${host.takeAway.tableButton('Parts', () => this.saveParts())}</div>`}`;
  }

  /** `title` heads the saved picture. */
  renderFiles(title: string): TemplateResult {
    const {
      host,
      host: { takeAway },
    } = this;
    return html`<span>Schematic</span>
      <span class="row">
        ${takeAway.pictureButtons('Schematic', () => this.schematic.picture([title, describeMaterials(host)]))}
        ${takeAway.fileButton('Save SPICE', 'networks.cir', 'text/plain', () => call('circuit-files', 'writeSpice', this.circuit.simulated, this.circuit.frequency))}
      </span>`;
  }

  private rows(): { name: string; role: string; file: string; drawn: Item<number>; built: Item<number> }[] {
    const { drawn, built, names, supplies } = this.circuit;
    const items = built.flatMap(itemsOf);
    let at = 0;
    return drawn.flatMap((part, index) =>
      itemsOf(part).map((item) => {
        const inLead = part.kind === 'network' && part.commonLead && itemsOf<number>(part.commonLead).includes(item);
        const where =
          part.kind === 'network'
            ? item === part
              ? ''
              : inLead
                ? 'common-lead '
                : 'feedback '
            : 'placement' in part && part === item
              ? `${part.placement} `
              : '';
        const group =
          part.kind === 'branch' ? ` of a ${part.placement} branch (${part.wiring === 'series' ? '+' : '∥'})` : '';
        const role = `${where}${kindName(item)}${group}${supplies[index] ? ` to ${supplies[index]}` : ''}`;
        return {
          name: names[at],
          role,
          file: item.kind === 'network' ? this.fileName(item.network, Boolean(item.passive)) : '',
          drawn: item,
          built: items[at++],
        };
      }),
    );
  }

  private saveParts(): void {
    const rows = this.rows().map(({ name, role, file, drawn, built }): Cell[] => {
      const { z0, degrees, frequency } = drawn as Partial<IdealLine>;
      const lumped: Cell[] = isComponent(built)
        ? [built.value, SYMBOLS[built.kind], built.q, built.selfResonance]
        : [built.kind === 'transformer' ? built.ratio : undefined, '', undefined, undefined];
      const size = 'substrate' in built ? [built.width * 1e3, built.length * 1e3] : [undefined, undefined];
      return [name, role, file || formatValue(drawn, 4), ...lumped, z0, degrees, frequency, ...size];
    });
    downloadCsv(
      'parts',
      [
        'Part',
        'Kind',
        'Description',
        'Value',
        'Unit',
        'Q',
        'SRF (Hz)',
        'Z0 (Ω)',
        'Angle (deg)',
        'Angle at (Hz)',
        'Width (mm)',
        'Length (mm)',
      ],
      rows,
    );
  }
}
