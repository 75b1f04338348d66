import { html, nothing, type TemplateResult } from 'lit';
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
import { budgetPanel } from './budget-panel.js';
import { renderCaveats } from './caveats.js';
import { describeShares, drawChain } from './diagram.js';
import { Editor } from './editor.js';
import { styles } from './friis-cascade.styles.js';
import type { FriisStage } from './friis-stage.js';
import { presentMarkup } from './markup.js';
import { CONDITION_INPUTS, receiverPanel } from './receiver-panel.js';
import { resolveStage, type ResolvedStage } from './resolve-stage.js';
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
  static override styles = [LnaElement.styles, readoutStyles, drawingStyles, plotStyles, styles];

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
  /** The sections that start unfolded, among `budget`, `receiver`, `paste` and `share`. By default `receiver`, if it has a condition to show. */
  @input(choices<PanelName>('budget', 'receiver', 'paste', 'share')) open!: PanelName[];

  /** @internal */
  readonly list = new StageList(this);
  /** @internal */
  readonly known = new WeakMap<FriisStage, ResolvedStage>();
  /** @internal */
  readonly panels = new PanelSet<PanelName>(this, () =>
    this.hasInput('open') ? this.open : this.hasPageInput(...CONDITION_INPUTS) ? ['receiver'] : [],
  );
  private readonly links = new Links(this, () => this.list.stages.flatMap((stage) => stage.for ?? []));
  private readonly editor = new Editor(this);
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
      (stage) => !stage.bypassed && this.known.get(stage)?.output?.mayOscillate,
    );
    return { gainDb, nfDb, iip3Dbm, ip1dbDbm, mayOscillate };
  }

  protected async compute(): Promise<Outcome<Budget>> {
    const { links, frequency, bandwidth, sourceTemperature } = this;
    const elements = this.list.stages;
    links.watch();
    const resolved = await Promise.all(
      elements.map((element) =>
        resolveStage(element, { links, frequency, suggestFrequency: (hertz) => this.suggestFrequency(hertz) }),
      ),
    );
    elements.forEach((element, index) => this.known.set(element, resolved[index]));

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

    const conditions = {
      bandwidth,
      sourceTemperature,
      inputPowerDbm: this.inputPower,
      requiredSnrDb: this.requiredSnr,
    };
    return {
      result: await call(
        'friis-cascade',
        'budget',
        resolved.flatMap(({ stage }) => stage ?? []),
        conditions,
      ),
    };
  }

  protected hasField(name: string): boolean {
    return (
      name === 'stages' ||
      (name === 'frequency' && this.editor.hasFiles) ||
      (CONDITION_INPUTS.includes(name) && this.panels.isOpen('receiver'))
    );
  }

  protected presentMarkup(): Promise<string> {
    return presentMarkup(this);
  }

  protected renderContent(): TemplateResult {
    const { result, panels, takeAway, editor, readonly } = this;
    const title = this.label ?? 'Noise budget';
    const stages = result?.stages ?? [];
    const caption = (): string[] => [
      title,
      result ? describeTotals(result) : '',
      'The bars show each stage’s share of the noise.',
    ];
    return html`
      <div class="header" part="header">
        <p class="title">
          <strong>${title}</strong>
          <span class="muted"
            >${stages.length > 0 ? 'Bars show each stage’s share of the noise' : result ? 'No stages' : ''}</span
          >
        </p>
        ${this.renderStatus(this.list.stages.some(({ source }) => source.isLoading))}
      </div>
      ${this.renderError()} ${renderTotals(result)}
      ${this.diagram.render(describeShares(stages), (width) => drawChain(stages, width))}
      ${readonly ? nothing : editor.render()} ${renderCaveats(this)}
      <div class="panels">
        ${panels.render('budget', 'Stage by stage', () => result && budgetPanel(result, readonly ? undefined : takeAway))}
        ${panels.render('receiver', 'Signal, noise floor and dynamic range', () => receiverPanel(this, this.plots, takeAway))}
        ${readonly ? nothing : panels.render('paste', 'Paste from a spreadsheet', () => editor.renderPasteBox())}
        ${panels.render(
          'share',
          'Save and embed',
          () =>
            html` <div class="row">
                ${takeAway.pictureButtons('Block diagram', () => this.diagram.picture(caption()))}
              </div>
              ${takeAway.embedButton()}`,
        )}
      </div>
      ${editor.intake.dropHint()} ${this.announcer.render()}
    `;
  }

  /** The reader's first file gives the chain a frequency: one that a stage is already at, or else the file's own choice. */
  private suggestFrequency(hertz: number): void {
    const inUse = this.list.stages
      .map((stage) => this.known.get(stage)?.output?.frequency)
      .find((frequency) => frequency !== undefined);
    if (!this.hasInput('frequency')) this.setByReader('frequency', inUse ?? hertz);
  }
}
