import { nothing, type TemplateResult } from 'lit';
import { toProblem, type Problem } from '../../../core/errors.js';
import type { TableChoices, TableReading } from '../../../core/formats/tables/table-reading.js';
import { LIMITS } from '../../../core/limits.js';
import { renderFailure, renderTableReading } from './table-view.js';

interface TableHost extends Pick<HTMLElement, 'addEventListener' | 'shadowRoot'> {
  readonly readonly: boolean;
  readonly updateComplete: Promise<unknown>;
  invalidate(): void;
  requestUpdate(): void;
  waitFor(work: Promise<unknown>): void;
}

interface TableUser<Value> {
  read(input: string | Uint8Array, choices: TableChoices): Promise<TableReading<Value>>;
  /** Takes the value in, and says what was done. A correction replaces what the same table gave before. */
  use(value: Value, isCorrection: boolean): string;
}

interface OpenTable<Value> {
  given: File | string;
  choices: TableChoices;
  reading?: TableReading<Value>;
  /** Why it could not be read at all. */
  failure?: Problem;
  /** What `use` last said. */
  outcome?: string;
}

/** The `field` of the error that a table in doubt gives. */
export const TABLE_FIELD = 'table';
/** Past the limit in any encoding, so that a huge file is refused without being read whole. */
const MOST_BYTES = 4 * LIMITS.tableCharacters + 1;

/** A table that the reader pasted or opened. It shows how each column was read, and waits for those in doubt. */
export class TableImport<Value> {
  private table?: OpenTable<Value>;
  private isUsing = false;

  constructor(
    private readonly host: TableHost,
    private readonly user: TableUser<Value>,
  ) {
    // Once the reader goes on to other edits, a correction would undo them.
    host.addEventListener('lna-change', () => {
      if (!this.isUsing && (this.table?.outcome || this.table?.failure)) this.close();
    });
  }

  /** While there is one, the element must give no result. */
  get problem(): Problem | undefined {
    const problem = this.table?.reading?.problem;
    return problem && !this.host.readonly ? { ...problem, field: TABLE_FIELD } : undefined;
  }

  open(given: File | string): void {
    this.table = { given, choices: {} };
    this.host.waitFor(this.read(this.table).then(() => this.focusFirstDoubt()));
  }

  render(): TemplateResult | typeof nothing {
    const { table } = this;
    if (!table || this.host.readonly) return nothing;
    const close = (): void => this.close();
    if (table.failure) return renderFailure(table.failure, () => this.choose({}), close);
    if (!table.reading) return nothing;
    return renderTableReading(table.reading, table.outcome, { choose: (choices) => this.choose(choices), close });
  }

  private choose({ columns, rows }: TableChoices): void {
    const { table } = this;
    if (!table) return;
    table.choices = { columns: { ...table.choices.columns, ...columns }, rows: { ...table.choices.rows, ...rows } };
    this.host.waitFor(this.read(table));
  }

  private close(): void {
    this.table = undefined;
    this.host.invalidate();
    this.host.requestUpdate();
  }

  private async read(table: OpenTable<Value>): Promise<void> {
    const { given, choices } = table;
    const isLatest = (): boolean => this.table === table && table.choices === choices;
    try {
      const input = typeof given === 'string' ? given : new Uint8Array(await given.slice(0, MOST_BYTES).arrayBuffer());
      const reading = await this.user.read(input, choices);
      if (!isLatest()) return;
      table.reading = reading;
      table.failure = undefined;
      this.isUsing = true;
      if (reading.value) table.outcome = this.user.use(reading.value, table.outcome !== undefined);
    } catch (error) {
      if (isLatest()) table.failure = toProblem(error);
    } finally {
      this.isUsing = false;
    }
    this.host.invalidate();
  }

  /** Only if the reader is working in this element. */
  private async focusFirstDoubt(): Promise<void> {
    this.host.requestUpdate();
    await this.host.updateComplete;
    const root = this.host.shadowRoot;
    if (root?.activeElement) root.querySelector<HTMLElement>('.table-import [aria-invalid=true]')?.focus();
  }
}
