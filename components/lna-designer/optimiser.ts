import { html, nothing, type TemplateResult } from 'lit';
import type { AmplifierRequest } from '../../core/requests/amplifier-design.js';
import type { Goals } from '../../core/amplifiers/verify.js';
import type { WrittenPart } from '../../core/circuits/notation.js';
import type { SearchOptions, Proposal } from '../../core/requests/optimise.js';
import { formatNumber } from '../../core/values/format.js';
import { button } from '../shared/input/fields.js';
import { Job, type Run } from '../shared/element/job.js';
import { rich } from '../shared/drawing/symbols.js';
import type { LnaDesigner } from './lna-designer.js';
import { sectionInputs, transistorOf } from './request.js';
import { FIGURES, formatGoal } from './summary.js';

/**
 * With `auto`, the optimiser's circuit lies over the one that the inputs describe, and follows the goals.
 * Tuning is done once, and its values then become the reader's own.
 */
export class Optimiser {
  private readonly job: Job<'optimiser', 'optimise'>;
  /** The circuit that is being tuned. */
  private own?: WrittenPart[][];
  /** Why the last tuning failed. */
  private failure?: string;
  /** How the last tuning ended, until the reader moves on. */
  private tuned?: Proposal;
  /** The optimiser's last finished circuit, which Cancel goes back to. */
  private finished?: WrittenPart[][];

  constructor(private readonly host: LnaDesigner) {
    this.job = new Job(host, 'optimiser', 'optimise');
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.stopTuning());
  }

  /** Whether the circuit on screen is the optimiser's. */
  get isShown(): boolean {
    return this.sections !== undefined;
  }

  get run(): Run<'optimiser', 'optimise'> | undefined {
    return this.job.run;
  }

  private get technology(): 'lumped' | 'lines' {
    const { technology, hasSubstrate } = this.host;
    return technology === 'auto' ? (hasSubstrate ? 'lines' : 'lumped') : technology;
  }

  private get sections(): WrittenPart[][] | undefined {
    return (this.run?.outcome ?? this.run?.news)?.sections;
  }

  /** Starts or stops the search as the inputs ask, and gives the request with the best circuit so far in it. */
  apply(request: AmplifierRequest): AmplifierRequest {
    const { host, job, own } = this;
    if (!host.auto && !own) this.letGo();
    else {
      const { band, z0, goals, materials, stages, transistorCount } = request;
      const errand: SearchOptions = {
        lines: this.technology === 'lines',
        spare: host.addStage && stages.length === 1 ? transistorOf(host, 1) : undefined,
        own,
      };
      const files = host.shelf.all.map(({ stored }) => stored);
      const run = job.want(
        JSON.stringify([
          band,
          z0,
          goals,
          materials,
          stages.map(({ transistor }) => transistor),
          transistorCount,
          errand,
          files.map(({ id }) => id),
        ]),
        request,
        errand,
        ...files,
      );
      if (!run.pending) this.finished = run.outcome?.sections;
      // No later search would stop at the same place, so the circuit of one that was cut short is kept as parts.
      if (!run.pending && (own || run.hurry)) this.finishOnce(run);
    }
    const { sections } = this;
    if (!sections) return request;
    const stages = sections
      .filter((_, index) => index % 2)
      .map((parts, index) => ({
        ...(request.stages[index] ?? request.stages[0]),
        transistor: transistorOf(host, index),
        parts,
      }));
    return { ...request, stages, matches: sections.filter((_, index) => index % 2 === 0) };
  }

  /** Ends `auto`, for a circuit that has become the reader's own. */
  letGo(): void {
    if (this.host.auto) this.host.setByReader('auto', false);
    this.own = this.finished = undefined;
    this.job.cancel();
  }

  render(): TemplateResult | typeof nothing {
    const { host, run, job } = this;
    const problem = run?.problem?.message ?? this.failure;
    const isBusy = Boolean(run?.pending ?? this.own);
    const status = problem
      ? html`<span class="failed" role="alert">It cannot be optimised. ${problem}</span>`
      : isBusy
        ? html`${job.renderProgress('Progress of the optimiser')}<span class="muted small"
              >${this.isShown ? 'The best so far is on show.' : 'Searching…'}</span
            >`
        : html`<span class="muted small" role="status"
            >${rich(run?.outcome ? describeAim('Optimised', run.outcome) : this.tuned ? describeTuning(this.tuned) : '')}</span
          >`;
    if (host.readonly) return run ? html`<div class="row optimiser">${status}</div>` : nothing;

    const hurry = (): void => {
      if (run) run.hurry = true;
    };
    const actions = isBusy
      ? html`${button('Cancel', () => this.cancel())}${button('Take the best so far', hurry)}`
      : html`${host.fields.checkbox('auto', 'Optimise', host.auto)}
        ${host.auto ? nothing : button('Tune this circuit', () => this.tune(), { description: 'Tune this circuit: keep its parts, and optimise the values that are not locked', unavailable: !host.result || host.outOfDate })}`;
    return html`<div class="row optimiser" part="optimiser">
      <span class="row controls">${actions}</span>${status}
    </div>`;
  }

  renderOptions(): TemplateResult {
    const {
      host,
      host: { fields },
    } = this;
    return html`<div class="fields compact controls">
        ${fields.text('maxRipple', { label: 'Ripple at most', unit: 'dB', placeholder: 'any' })}
        ${fields.text('minK', { label: 'K at least', placeholder: formatNumber(this.run?.outcome?.assumed.minK ?? 1) })}
      </div>
      <div class="options controls">
        <span class="row"
          ><span class="muted">Optimise with</span
          >${fields.switch('technology', 'Optimise with', { lumped: 'L and C', lines: 'Lines' }, undefined, this.technology)}</span
        >
        ${fields.checkbox('addStage', 'Add a second stage if one cannot give the gain', host.addStage)}
      </div>`;
  }

  private cancel(): void {
    if (this.own) return this.stopTuning();
    if (this.finished) this.adopt(this.finished);
    this.host.enter('auto', false);
  }

  /** Makes a circuit the reader's own. */
  private adopt(sections: WrittenPart[][]): void {
    const stages = sections.length >> 1;
    if (stages !== this.host.stages) this.host.setByReader('stages', stages);
    sectionInputs(stages).forEach((input, index) => this.host.setByReader(input, sections[index]));
  }

  private tune(): void {
    const { host } = this;
    if (!host.result || host.outOfDate) return;
    [this.own, this.failure] = [host.sections.sections().map(({ parts }) => parts), undefined];
    host.invalidate();
    host.requestUpdate();
  }

  private stopTuning(): void {
    if (this.own) this.host.invalidate();
    this.own = this.failure = this.tuned = undefined;
  }

  private finishOnce({ outcome, problem }: Run<'optimiser', 'optimise'>): void {
    const name = this.own ? 'tune' : 'auto';
    this.letGo();
    if (outcome?.sections && !outcome.isUnchanged) {
      this.adopt(outcome.sections);
      this.host.emitChange(name);
    }
    [this.failure, this.tuned] = [problem?.message, name === 'tune' ? outcome : undefined];
  }
}

function describeAim(verb: string, { assumed, missed }: Proposal): string {
  const taken = (Object.entries(assumed) as [keyof Goals, number][]).map(
    ([goal, limit]) =>
      `${FIGURES[goal].label} ${formatGoal(goal, limit)}${goal.endsWith('Db') ? ' dB' : ''}${missed?.includes(goal) ? ' (not reached)' : ''}`,
  );
  return `${verb} for the least noise${taken.length > 0 ? `, taking ${taken.join(', ')}` : ''}.`;
}

function describeTuning(tuned: Proposal): string {
  return tuned.isUnchanged
    ? 'Tuning found nothing better. Unlock or add a part, or relax a goal.'
    : describeAim('Tuned', tuned);
}
