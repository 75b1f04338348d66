// What there is to say of a chart's files. Most have nothing, so this is downloaded for the first that has.
import { html, nothing, type TemplateResult } from 'lit';
import { fileWarnings } from '../shared/controls/file-warnings.js';
import { renderSourceBias } from '../shared/input/bias-point.js';
import type { ChartContents } from './contents.js';
import type { ChartTrace } from './result.js';
import type { SmithTrace } from './smith-trace.js';

export function renderFileNotes(
  contents: Pick<ChartContents, 'source' | 'traces'>,
  drawn: ChartTrace[],
  readonly: boolean,
): TemplateResult {
  const warned = new Map(drawn.map(({ name, warnings }) => [name, warnings]));
  return html`${renderSourceBias(contents.source, readonly)}
  ${contents.traces.map((trace) => renderTraceBias(trace, readonly))}
  ${[...warned].map(([name, warnings]) => fileWarnings(warnings, name))}`;
}

/** It is headed by the trace's name, since each trace has a bias point of its own. */
function renderTraceBias({ source, label, parameter = 's11' }: SmithTrace, readonly: boolean): unknown {
  const choice = renderSourceBias(source, readonly);
  if (choice === nothing) return nothing;
  const name = label ?? parameter.toUpperCase();
  return html`<div role="group" aria-label=${name}>
    <p class="muted small">${name}</p>
    ${choice}
  </div>`;
}
