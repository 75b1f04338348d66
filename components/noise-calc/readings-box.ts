import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { startsWithHeadings, type NoiseMeasurement } from '../../core/values/parse-measurements.js';
import { call } from '../../worker/client.js';
import { button } from '../shared/controls/buttons.js';
import { FileIntake } from '../shared/input/file-intake.js';
import type { Inputs } from '../shared/input/inputs.js';
import { TableImport } from '../shared/tables/table-import.js';
import { problemAt, type Form } from './form.js';
import { EXAMPLES, measurementsCodec } from './request.js';

interface ReadingsHost extends LitElement, Form, Pick<Inputs<'measurements'>, 'entry' | 'enter'> {
  invalidate(): void;
  waitFor(work: Promise<unknown>): void;
}

function hasSeveralLines(text: string): boolean {
  return /[\r\n]/.test(text.trim());
}

/** The box of readings. A table that is pasted, dropped or opened is read in the worker, and then fills the box. */
export class ReadingsBox {
  readonly intake: FileIntake;
  readonly table: TableImport<NoiseMeasurement[]>;

  constructor(
    private readonly host: ReadingsHost,
    private readonly unfold: () => void,
  ) {
    this.intake = new FileIntake(host, (given) => this.open(given), hasSeveralLines);
    this.table = new TableImport(host, {
      read: (input, choices) => call('tables', 'readMeasurementTable', input, choices, host.z0),
      use: (readings) => {
        host.enter('measurements', `${measurementsCodec.write(readings)}\n`);
        return `Took ${readings.length} ${readings.length === 1 ? 'reading' : 'readings'}.`;
      },
    });
  }

  render(): TemplateResult {
    const { host } = this;
    const box = host.fields.text('measurements', {
      label: 'Readings, one a line: Γ_s and NF, or magnitude, angle and NF',
      shown: EXAMPLES.measurements,
      rows: 7,
      problem: problemAt(host, 'measurements'),
    });
    const { text, problem } = host.entry('measurements');
    const mayBeTable = text && problem && hasSeveralLines(text);
    return html`<div class="readings" @paste=${this.paste}>
      ${box}
      <div class="row controls">
        ${this.intake.picker('Open table…')} ${mayBeTable ? button('Read as a table', () => this.open(text)) : nothing}
      </div>
    </div>`;
  }

  private open(given: File | string): void {
    this.unfold();
    this.table.open(given);
  }

  /** Lines that are added to the reader's own go into the box as they are, unless they bring headings. */
  private readonly paste = (event: ClipboardEvent): void => {
    const box = event.target;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!(box instanceof HTMLTextAreaElement) || !hasSeveralLines(text)) return;
    const kept = box.value.slice(0, box.selectionStart) + box.value.slice(box.selectionEnd);
    const isAddition = kept.trim() && box.value !== EXAMPLES.measurements;
    if (isAddition && !startsWithHeadings(text)) return;
    event.preventDefault();
    this.open(text);
  };
}
