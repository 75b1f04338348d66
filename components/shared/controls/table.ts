import { html, nothing, type TemplateResult } from 'lit';
import { rich } from '../drawing/symbols.js';

export interface TableSpec {
  /** The table's accessible name. */
  name: string;
  /** With `_` before a subscript. */
  columns: string[];
  /** The first cell heads its row. */
  rows: unknown[][];
}

export function table({ name, columns, rows }: TableSpec): TemplateResult | typeof nothing {
  if (rows.length === 0) return nothing;
  return html`<div class="scroller dims" tabindex="0" role="group" aria-label=${name}>
    <table part="table" aria-label=${name}>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${rich(column)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([first, ...rest]) =>
            html`<tr>
              <th scope="row">${first}</th>
              ${rest.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
