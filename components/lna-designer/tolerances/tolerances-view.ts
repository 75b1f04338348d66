import { html, nothing, type TemplateResult } from 'lit';
import { USUAL_TOLERANCES, type Tolerances } from '../../../core/circuits/parts.js';
import type { AmplifierDesign } from '../../../core/requests/amplifier-design.js';
import type { ToleranceResult } from '../../../core/tolerances/monte-carlo.js';
import { DASH, formatFixed } from '../../../core/values/format.js';
import { readouts, type Readout } from '../../shared/controls/readouts.js';
import { table } from '../../shared/controls/table.js';
import { flat } from '../../shared/drawing/symbols.js';
import { downloadCsv } from '../../shared/export/download.js';
import type { Controls } from '../inputs/host.js';
import { columnHeading, FIGURES, goalEntries } from '../summary/figures.js';
import { restsOnPlaceholders } from '../summary/stability-wording.js';
import type { ToleranceJob } from './tolerance-analysis.js';

type JobState = Pick<ToleranceJob, 'run' | 'renderProgress'>;

const MOST_PARTS = 6;
/** The figures in the table of sensitivities. */
const MOVED_FIGURES = ['maxNfDb', 'minGainDb', 'maxVswrIn', 'maxVswrOut', 'minK'] as const;

/** The parts' tolerances, and the yield that they give. */
export function renderTolerances(
  controls: Controls,
  design: AmplifierDesign | undefined,
  job: JobState,
): TemplateResult {
  if (design && restsOnPlaceholders(design.stability))
    return html`<p class="muted">There is no yield for a design that rests on placeholder data.</p>`;
  const spread = design?.spread;
  return html`${controls.readonly ? nothing : renderFields(controls)}
  ${spread ? renderSpread(controls, spread, design.stability.complete) : renderWaiting(job)}`;
}

function renderFields({ fields }: Controls): TemplateResult {
  const field = (kind: keyof Tolerances, label: string): TemplateResult =>
    fields.text(`${kind}Tolerance`, { label: `${label} ±`, unit: '%', shown: `${USUAL_TOLERANCES[kind]} %` });
  return html`<div class="fields compact controls">
    ${field('inductor', 'Inductors')} ${field('capacitor', 'Capacitors')} ${field('resistor', 'Resistors')}
    ${field('line', 'Lines')}
  </div>`;
}

function renderWaiting(job: JobState): TemplateResult {
  if (!job.run) return html`<p class="muted">It starts when the design is finished.</p>`;
  if (job.run.problem) return html`<p class="failed">${job.run.problem.message}</p>`;
  return job.renderProgress('Progress of the tolerance analysis');
}

function renderSpread(controls: Controls, spread: ToleranceResult, isComplete: boolean): TemplateResult {
  return html`${readouts(yieldReadouts(spread, isComplete), 'amplifier')}
    <p class="muted small">
      Each value is spread evenly over its tolerance, and the transistors do not vary. The shading on the plots under
      Verify holds nine builds in ten. An optimised design sits on its limits, so for a better yield optimise to tighter
      goals, fix the circuit, and then relax them. These parts matter most, with how far each alone moves the figures:
    </p>
    ${renderSensitivities(controls, spread)}`;
}

/** `isComplete` is whether the data covers the transistors' whole range. */
function yieldReadouts(spread: ToleranceResult, isComplete: boolean): Readout[] {
  const byGoal = goalEntries(spread.byGoal).map(([goal, share]) => ({
    name: `yield-${FIGURES[goal].name}`,
    label: `${FIGURES[goal].label} met`,
    meaning: `The builds that meet the goal for ${flat(FIGURES[goal].label)}`,
    value: formatPercent(share),
    unit: '%',
  }));
  return [
    {
      name: 'yield',
      label: 'Yield',
      meaning: 'The builds that are stable and meet every goal',
      value: formatPercent(spread.yield),
      unit: '%',
      leading: true,
      note: `of ${spread.builds} builds`,
    },
    {
      name: 'stable',
      label: 'Stable',
      meaning: 'The builds that are stable over the whole file',
      value: formatPercent(spread.stable),
      unit: '%',
      leading: true,
      alarming: spread.stable < 1,
      note: describeStability(spread, isComplete),
    },
    ...byGoal,
  ];
}

function describeStability({ stable, oscillating }: ToleranceResult, isComplete: boolean): string {
  if (oscillating > 0) return `${formatPercent(oscillating)} % oscillate`;
  if (stable < 1) return 'it needs more margin';
  return isComplete ? '' : 'where there is data';
}

function renderSensitivities({ readonly, takeAway }: Controls, { parts }: ToleranceResult): TemplateResult {
  const columns = ['Part', ...MOVED_FIGURES.map(columnHeading)];
  const rows = parts
    .slice(0, MOST_PARTS)
    .map(({ name, moves }) => [name, ...MOVED_FIGURES.map((figure) => formatMove(moves[figure]))]);
  const save = (): void => {
    const allRows = parts.map(({ name, moves }) => [name, ...MOVED_FIGURES.map((figure) => moves[figure])]);
    downloadCsv('sensitivity', columns, allRows);
  };
  return html`${table({ name: 'The parts that matter most', columns, rows })}
  ${readonly ? nothing : html`<div class="row controls">${takeAway.tableButton('Sensitivity', save)}</div>`}`;
}

function formatMove(move: number): string {
  return Number.isFinite(move) ? `±${formatFixed(move, 3)}` : DASH;
}

/** Never rounds a few failures up to all, nor a few successes down to none. */
function formatPercent(share: number): string {
  const percent = 100 * share;
  const isNearAnEnd = (percent > 0 && percent < 1) || (percent > 99 && percent < 100);
  return formatFixed(percent, isNearAnEnd ? 1 : 0);
}
