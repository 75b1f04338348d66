import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierDesign } from '../../core/requests/amplifier-design.js';
import type { Goals } from '../../core/amplifiers/verify.js';
import { USUAL_TOLERANCES, type Tolerances } from '../../core/circuits/parts.js';
import type { ToleranceResult } from '../../core/tolerances/monte-carlo.js';
import { DASH, formatFixed } from '../../core/values/format.js';
import { downloadCsv } from '../shared/export/download.js';
import { Job, type Run } from '../shared/element/job.js';
import { readouts } from '../shared/controls/readouts.js';
import { flat } from '../shared/drawing/symbols.js';
import { table } from '../shared/controls/table.js';
import type { LnaDesigner } from './lna-designer.js';
import { FIGURES } from './summary.js';

const KINDS = Object.keys(USUAL_TOLERANCES) as (keyof Tolerances)[];
const BUILDS = 1000;
const MOST_PARTS = 6;
const MOVES = ['maxNfDb', 'minGainDb', 'maxVswrIn', 'maxVswrOut', 'minK'] as const;

/** Never rounds a few failures up to all, nor a few successes down to none. */
function percent(share: number): string {
  return formatFixed(100 * share, (share > 0.99 && share < 1) || (share > 0 && share < 0.01) ? 1 : 0);
}

/** The Monte Carlo analysis, which runs while its section is open. */
export class ToleranceAnalysis {
  private readonly job: Job<'tolerances', 'analyzeTolerances'>;

  constructor(private readonly host: LnaDesigner) {
    this.job = new Job(host, 'tolerances', 'analyzeTolerances');
  }

  /** Starts or stops it, as the design and the section ask. */
  follow(design: AmplifierDesign | undefined): Run<'tolerances', 'analyzeTolerances'> | undefined {
    const { host, job } = this;
    if (!design || !host.panels.isOpen('tolerances')) return void job.cancel();
    const {
      band,
      request,
      circuit: { simulated },
      weakPoints: watched,
    } = design;
    const tolerances = Object.fromEntries(
      KINDS.map((kind) => [kind, host[`${kind}Tolerance`] ?? USUAL_TOLERANCES[kind]]),
    ) as Tolerances;
    const trial = {
      band,
      z0: request.z0,
      goals: request.goals,
      tolerances,
      builds: BUILDS,
      seed: host.seed ?? 1,
      watched,
    };
    const files = host.shelf.all.map(({ stored }) => stored);
    return job.want(JSON.stringify([simulated, trial, files.map(({ id }) => id)]), request, simulated, trial, ...files);
  }

  render(): TemplateResult {
    const { host, job } = this;
    const spread = host.result?.spread;
    const field = (kind: keyof Tolerances): TemplateResult =>
      host.fields.text(`${kind}Tolerance`, {
        label: `${kind[0].toUpperCase()}${kind.slice(1)}s ±`,
        unit: '%',
        shown: `${USUAL_TOLERANCES[kind]} %`,
      });
    const waiting = job.run?.problem
      ? html`<p class="failed">${job.run.problem.message}</p>`
      : job.run
        ? job.renderProgress('Progress of the tolerance analysis')
        : html`<p class="muted">It starts when the design is finished.</p>`;
    return html`${host.readonly ? nothing : html`<div class="fields compact controls">${KINDS.map(field)}</div>`}
    ${spread ? this.renderSpread(spread) : waiting}`;
  }

  private renderSpread({ builds, stable, byGoal, parts, ...spread }: ToleranceResult): TemplateResult {
    const { host } = this;
    const columns = [
      'Part',
      ...MOVES.map((figure) => `${FIGURES[figure].label}${FIGURES[figure].unit ? ' (dB)' : ''}`),
    ];
    const csv = (): void =>
      downloadCsv(
        'sensitivity',
        columns,
        parts.map(({ name, moves }) => [name, ...MOVES.map((figure) => moves[figure])]),
      );
    const goals = (Object.keys(byGoal) as (keyof Goals)[]).map((goal) => ({
      name: `yield-${FIGURES[goal].name}`,
      label: `${FIGURES[goal].label} met`,
      meaning: `The builds that meet the goal for ${flat(FIGURES[goal].label)}`,
      value: percent(byGoal[goal] ?? 0),
      unit: '%',
    }));
    return html`${readouts(
        [
          {
            name: 'yield',
            label: 'Yield',
            meaning: 'The builds that are stable and meet every goal',
            value: percent(spread.yield),
            unit: '%',
            leading: true,
            note: `of ${builds} builds`,
          },
          {
            name: 'stable',
            label: 'Stable',
            meaning: 'The builds that are stable over the whole file',
            value: percent(stable),
            unit: '%',
            leading: true,
            alarming: stable < 1,
            note: stable < 1 ? 'it needs more margin' : '',
          },
          ...goals,
        ],
        'amplifier',
      )}
      <p class="muted small">
        Each value is spread evenly over its tolerance, and the transistors do not vary. The shading on the plots under
        Verify holds nine builds in ten. An optimised design sits on its limits, so for a better yield optimise to
        tighter goals, fix the circuit, and then relax them. These parts matter most, with how far each alone moves the
        figures:
      </p>
      ${table({ name: 'The parts that matter most', columns, rows: parts.slice(0, MOST_PARTS).map(({ name, moves }) => [name, ...MOVES.map((figure) => (Number.isFinite(moves[figure]) ? `±${formatFixed(moves[figure], 3)}` : DASH))]) })}
      ${host.readonly ? nothing : html`<div class="row controls">${host.takeAway.tableButton('Sensitivity', csv)}</div>`}`;
  }
}
