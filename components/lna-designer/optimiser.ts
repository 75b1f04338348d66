import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierRequest } from '../../core/amplifier/design.js';
import type { Goals } from '../../core/amplifier/verify.js';
import type { WrittenPart } from '../../core/circuits/notation.js';
import type { Errand } from '../../core/optimisation/sections.js';
import { button } from '../shared/input/fields.js';
import { Job, type Run } from '../shared/job.js';
import { rich } from '../shared/symbols.js';
import type { LnaDesigner } from './lna-designer.js';
import { sectionInputs } from './request.js';
import { FIGURES, formatGoal } from './summary.js';

/**
 * With `auto`, the optimiser's circuit lies over the one that the inputs describe, and follows the goals.
 * Tuning is done once, and its values then become the reader's own.
 */
export class Optimiser {
  private readonly job: Job<'optimise'>;
  /** The circuit that is being tuned. */
  private own?: WrittenPart[][];
  /** Why the last tuning failed. */
  private failure?: string;

  constructor(private readonly host: LnaDesigner) {
    this.job = new Job(host, 'optimise');
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.stopTuning());
  }

  /** Whether the circuit on screen is the optimiser's. */
  get isShown(): boolean {
    return this.sections !== undefined;
  }

  get run(): Run<'optimise'> | undefined {
    return this.job.run;
  }

  private get sections(): WrittenPart[][] | undefined {
    return (this.run?.outcome ?? this.run?.news)?.sections;
  }

  /** Starts or stops the search as the inputs ask, and gives the request with the best circuit so far in it. */
  apply(request: AmplifierRequest): AmplifierRequest {
    const { host, job, own } = this;
    if (!host.auto && !own) job.cancel();
    else {
      const { band, z0, goals, materials, stages, transistorCount } = request;
      const errand: Errand = { lines: host.technology === 'auto' ? host.hasSubstrate : host.technology === 'lines', addsStage: host.addStage && stages.length === 1, own };
      const files = host.shelf.all.map(({ stored }) => stored);
      const run = job.want(JSON.stringify([band, z0, goals, materials, stages.map(({ transistor }) => transistor), transistorCount, errand, files.map(({ id }) => id)]), request, errand, ...files);
      if (own && !run.pending) this.finishTuning(run);
    }
    const { sections } = this;
    if (!sections) return request;
    const stages = sections.filter((_, index) => index % 2).map((parts, index) => ({ ...(request.stages[index] ?? request.stages[0]), parts }));
    return { ...request, stages, matches: sections.filter((_, index) => index % 2 === 0) };
  }

  /** Ends `auto`, for a circuit that has become the reader's own. */
  letGo(): void {
    if (this.host.auto) this.host.setByReader('auto', false);
    this.own = undefined;
    this.job.cancel();
  }

  render(): TemplateResult | typeof nothing {
    const { host, run, job } = this;
    const problem = run?.problem?.message ?? this.failure;
    const assumed = Object.entries((run?.outcome ?? run?.news)?.assumed ?? {}).map(([goal, limit]) => `${FIGURES[goal as keyof Goals].label} ${formatGoal(goal as keyof Goals, limit)}${goal.endsWith('Db') ? ' dB' : ''}`);
    const status = problem
      ? html`<span class="failed" role="alert">It cannot be optimised. ${problem}</span>`
      : run?.pending
        ? html`${job.renderProgress('Progress of the optimiser')}<span class="muted small">${this.isShown ? 'The best so far is on show.' : 'Searching…'}</span>`
        : run ? html`<span class="muted small">${rich(`Optimised for the least noise${assumed.length > 0 ? `, taking ${assumed.join(', ')}` : ''}.`)}</span>` : nothing;
    if (host.readonly) return run ? html`<div class="row optimiser">${status}</div>` : nothing;

    const hurry = (): void => {
      if (run) run.hurry = true;
    };
    const actions = run?.pending
      ? html`${button('Cancel', () => (this.own ? this.stopTuning() : host.enter('auto', false)))}${button('Take the best so far', hurry)}`
      : html`${host.fields.checkbox('auto', 'Optimise', host.auto)}
          ${host.auto ? nothing : button('Tune this circuit', () => this.tune(), { description: 'Tune this circuit: keep its parts, and optimise the values that are not locked', unavailable: !host.result || host.outOfDate })}`;
    return html`<div class="row optimiser" part="optimiser"><span class="row controls">${actions}</span>${status}</div>`;
  }

  renderOptions(): TemplateResult {
    const { host, host: { fields } } = this;
    return html`<div class="fields compact controls">
        ${fields.text('maxRipple', { label: 'Ripple at most', unit: 'dB', placeholder: 'any' })} ${fields.text('minK', { label: 'K at least', placeholder: '1' })}
      </div>
      <div class="options controls">
        <span class="row"><span class="muted">Optimise with</span>${fields.switch('technology', 'Optimise with', { lumped: 'L and C', lines: 'Lines' }, undefined, host.technology === 'auto' ? (host.hasSubstrate ? 'lines' : 'lumped') : host.technology)}</span>
        ${fields.checkbox('addStage', 'Add a second stage if one cannot give the gain', host.addStage)}
      </div>`;
  }

  private tune(): void {
    const { host } = this;
    if (!host.result || host.outOfDate) return;
    [this.own, this.failure] = [host.sections.sections().map(({ parts }) => parts), undefined];
    host.invalidate();
  }

  private stopTuning(): void {
    if (this.own) this.host.invalidate();
    this.own = this.failure = undefined;
  }

  private finishTuning({ outcome, problem }: Run<'optimise'>): void {
    const { host } = this;
    this.letGo();
    if (outcome?.sections) {
      sectionInputs(host.stages).forEach((input, index) => host.setByReader(input, outcome.sections?.[index]));
      host.emitChange('tune');
    }
    this.failure = problem?.message;
  }
}
