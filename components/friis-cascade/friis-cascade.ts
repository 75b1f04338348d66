import { html, nothing, type TemplateResult } from 'lit';
import type { Conditions } from '../../core/budgets/receiver.js';
import type { Budget } from '../../core/requests/budget.js';
import { call } from '../../worker/client.js';
import { Announcer } from '../shared/element/announcer.js';
import { Drawing, drawingStyles } from '../shared/drawing/drawing.js';
import { TakeAway } from '../shared/export/take-away.js';
import { choices, quantity, text } from '../shared/input/codecs.js';
import { input } from '../shared/input/input-element.js';
import { Links, type StageOutput } from '../shared/element/links.js';
import { LnaElement, type Outcome } from '../shared/element/lna-element.js';
import { PanelSet } from '../shared/controls/panels.js';
import { PlotGroup } from '../shared/plot/plot-group.js';
import { plotStyles } from '../shared/plot/plot.styles.js';
import { readoutStyles } from '../shared/controls/readouts.js';
import { TABLE_FIELD } from '../shared/tables/table-import.js';
import { tableImportStyles } from '../shared/tables/table-view.js';
import { budgetPanel } from './budget-panel.js';
import { renderCaveats } from './caveats.js';
import { describeShares, drawChain } from './diagram.js';
import { Editor } from './editor.js';
import { styles } from './friis-cascade.styles.js';
import { cascadeMarkup } from './markup.js';
import { CONDITION_INPUTS, receiverPanel } from './receiver-panel.js';
import { resolveStage, type ResolvedStages } from './resolve-stage.js';
import { StageList } from './stage-list.js';
import { describeTotals, renderTotals } from './totals.js';

type PanelName = 'budget' | 'receiver' | 'paste' | 'share';

/**
 * @summary The noise budget of a chain of `<friis-stage>` children, which the reader can edit and reorder.
 * @tagname friis-cascade
 *
 * @csspart header - The title.
 * @csspart drawing - The block diagram.
 * @csspart stage - One stage's row of fields.
 * @csspart assumptions - The statement of what the budget assumes.
 * @csspart warnings - A file's warnings.
 * @csspart plot - The level diagram.
 */
export class FriisCascade extends LnaElement<Budget> {
  static override styles = [LnaElement.styles, readoutStyles, drawingStyles, plotStyles, tableImportStyles, styles];

  /** The chain's name. */
  @input(text) label?: string;
  /** The noise bandwidth. */
  @input(quantity('Hz', { above: 0 })) bandwidth?: number;
  /** The noise temperature of the source, such as an antenna. By default 290 K. */
  @input(quantity('K', { atLeast: 0 })) sourceTemperature?: number;
  /** The signal's available power at the input, in dBm. */
  @input(quantity('dBm')) inputPower?: number;
  /** The signal-to-noise ratio that the sensitivity is for, in dB. */
  @input(quantity('dB')) requiredSnr?: number;
  /** The frequency at which stages' files are read, unless a stage has its own. */
  @input(quantity('Hz', { atLeast: 0 })) frequency?: number;
  /**
   * The sections that start unfolded, among `budget`, `receiver`, `paste` and `share`. By default `receiver`, if it
   * has a condition to show.
   */
  @input(choices<PanelName>('budget', 'receiver', 'paste', 'share')) open!: PanelName[];

  private readonly list: StageList = new StageList(this);
  private readonly resolved: ResolvedStages = new WeakMap();
  private readonly panels = new PanelSet<PanelName>(this, () => this.panelsOpenedByPage());
  private readonly links = new Links(this, () => this.list.stages.flatMap((stage) => stage.for ?? []));
  private readonly editor: Editor = new Editor(this, this.list, this.resolved);
  private readonly diagram = new Drawing(this);
  private readonly plots = new PlotGroup(this);
  private readonly takeAway = new TakeAway(this);
  private readonly announcer = new Announcer(this, () =>
    this.result && !this.error ? describeTotals(this.result) : '',
  );

  /** @internal */
  override get leaders(): LnaElement<unknown>[] {
    return this.links.leaders;
  }

  /** @internal */
  asStage(): StageOutput {
    const { gainDb, nfDb, iip3Dbm, ip1dbDbm } = this.result as Budget;
    const mayOscillate = this.list.stages.some(
      (stage) => !stage.bypassed && this.resolved.get(stage)?.output?.mayOscillate,
    );
    return { gainDb, nfDb, iip3Dbm, ip1dbDbm, mayOscillate };
  }

  protected async compute(): Promise<Outcome<Budget>> {
    const { links, frequency } = this;
    const elements = this.list.stages;
    links.watch();
    const resolved = await Promise.all(
      elements.map((element) =>
        resolveStage(element, { links, frequency, suggestFrequency: (hertz) => this.suggestFrequency(hertz) }),
      ),
    );
    elements.forEach((element, index) => this.resolved.set(element, resolved[index]));

    if (this.editor.table.problem) return { error: this.editor.table.problem };
    const faulty = resolved.findIndex(({ stage }) => !stage);
    const problem = resolved[faulty]?.problem;
    if (problem)
      return {
        error: {
          ...problem,
          field: 'stages',
          message: `${elements[faulty].name ?? `Stage ${faulty + 1}`}: ${problem.message}`,
        },
      };
    if (this.inputProblem) return { error: this.inputProblem };

    const stages = resolved.flatMap(({ stage }) => stage ?? []);
    return { result: await call('friis-cascade', 'budget', stages, this.conditions) };
  }

  protected hasField(name: string): boolean {
    return (
      name === 'stages' ||
      name === TABLE_FIELD ||
      (name === 'frequency' && this.editor.hasFiles) ||
      (CONDITION_INPUTS.some((each) => each === name) && this.panels.isOpen('receiver'))
    );
  }

  protected presentMarkup(): Promise<string> {
    return cascadeMarkup(this, this.panels.record(this.presentAttributes()), this.list.stages, this.resolved);
  }

  protected renderContent(): TemplateResult {
    const { result, editor, readonly, resolved, inputPower } = this;
    const stages = result?.stages ?? [];
    const subtitle = stages.length > 0 ? 'Bars show each stage’s share of the noise' : 'No stages';
    return html`
      <div class="header" part="header">
        <p class="title"><strong>${this.heading}</strong> <span class="muted">${result ? subtitle : ''}</span></p>
        ${this.renderStatus(this.list.stages.some(({ source }) => source.isLoading))}
      </div>
      ${this.renderError()} ${renderTotals(result)}
      ${this.diagram.render(describeShares(stages), (width) => drawChain(stages, width))}
      ${readonly ? nothing : editor.render()}
      ${renderCaveats({ stages: this.list.stages, resolved, result, inputPower, readonly })} ${this.renderPanels()}
      ${editor.intake.dropHint('Drop a table of stages, or a stage’s file')} ${this.announcer.render()}
    `;
  }

  private get heading(): string {
    return this.label ?? 'Noise budget';
  }

  private get conditions(): Conditions {
    const { bandwidth, sourceTemperature, inputPower, requiredSnr } = this;
    return { bandwidth, sourceTemperature, inputPowerDbm: inputPower, requiredSnrDb: requiredSnr };
  }

  private panelsOpenedByPage(): PanelName[] {
    if (this.hasInput('open')) return this.open;
    return this.hasPageInput(...CONDITION_INPUTS) ? ['receiver'] : [];
  }

  private renderPanels(): TemplateResult {
    const { result, panels, plots, readonly } = this;
    const takeAway = readonly ? undefined : this.takeAway;
    const fields = readonly ? undefined : this.fields;
    const receiver = (): TemplateResult => receiverPanel(this.conditions, result, fields, { plots, takeAway });
    return html`<div class="panels">
      ${panels.render('budget', 'Stage by stage', () => result && budgetPanel(result, takeAway))}
      ${panels.render('receiver', 'Signal, noise floor and dynamic range', receiver)}
      ${readonly ? nothing : panels.render('paste', 'Paste from a spreadsheet', () => this.editor.renderPasteBox())}
      ${panels.render('share', 'Save and embed', () => this.renderShare())}
    </div>`;
  }

  private renderShare(): TemplateResult {
    const { result, takeAway } = this;
    const totals = result ? describeTotals(result) : '';
    const caption = [this.heading, totals, 'The bars show each stage’s share of the noise.'];
    return html`<div class="row">${takeAway.pictureButtons('Block diagram', () => this.diagram.picture(caption))}</div>
      ${takeAway.embedButton()}`;
  }

  /** The reader's first file gives the chain a frequency: one that a stage is already at, or else the file's own. */
  private suggestFrequency(hertz: number): void {
    const inUse = this.list.stages
      .map((stage) => this.resolved.get(stage)?.output?.frequency)
      .find((frequency) => frequency !== undefined);
    if (!this.hasInput('frequency')) this.setByReader('frequency', inUse ?? hertz);
  }
}
