import { html, nothing, type TemplateResult } from 'lit';
import { withSubscripts } from '../drawing/symbols.js';
import { DASHES, type PlotCurve } from './plot-options.js';

/** Lists the curves that have a label. */
export function renderLegend(curves: PlotCurve[]): TemplateResult | typeof nothing {
  const entries = curves.flatMap(({ label, tone, dash }) => {
    if (!label) return [];
    return html`<li>
      <svg viewBox="0 0 26 12" aria-hidden="true">
        <path d="M0 6H26" stroke="var(--${tone})" stroke-dasharray=${DASHES[dash].join(' ') || 'none'}></path>
      </svg>
      <span>${withSubscripts(label)}</span>
    </li>`;
  });
  if (entries.length === 0) return nothing;
  return html`<ul class="plot-legend small" part="legend">
    ${entries}
  </ul>`;
}
