import { html, nothing, type TemplateResult } from 'lit';
import type { WrittenPart } from '../../core/circuits/notation.js';
import { reversed } from '../../core/circuits/parts.js';
import { toProblem } from '../../core/errors.js';
import type { MatchDesign } from '../../core/requests/match-design.js';
import type { Network } from '../../core/networks/network.js';
import type { PortEnding } from '../../core/networks/select-ports.js';
import type { Complex } from '../../core/values/complex.js';
import { formatFrequency, formatQuantity } from '../../core/values/format.js';
import { call } from '../../worker/client.js';
import { Announcer } from '../shared/element/announcer.js';
import { CircuitElement } from '../shared/circuit/circuit-element.js';
import { CircuitView } from '../shared/circuit/circuit-view.js';
import { circuitStyles } from '../shared/circuit/circuit.styles.js';
import { partsCodec, topologyCodec } from '../shared/circuit/codecs.js';
import { describeMaterials, renderMaterials } from '../shared/circuit/materials-form.js';
import { drawingStyles } from '../shared/drawing/drawing.js';
import { embedCode, embedNetwork } from '../shared/export/embed-code.js';
import { choice, choices, complex, immittance, quantity, text } from '../shared/input/codecs.js';
import { FileIntake } from '../shared/input/file-intake.js';
import { input } from '../shared/input/input-element.js';
import { networkCodec } from '../shared/input/network-source.js';
import { endingCodec, portsCodec, renderPortChoice } from '../shared/input/ports.js';
import { LnaElement, type Outcome } from '../shared/element/lna-element.js';
import { PanelSet } from '../shared/controls/panels.js';
import { plotStyles } from '../shared/plot/plot.styles.js';
import { readoutStyles } from '../shared/controls/readouts.js';
import { smithStyles } from '../shared/smith/smith.styles.js';
import { Figures } from './figures.js';
import { styles } from './matching-network.styles.js';
import { describeMatch, renderMessages, renderReadouts } from './summary.js';
import { renderTarget } from './target-form.js';
import { Target } from './target.js';

type PanelName = 'response' | 'layout' | 'parts' | 'share';

/**
 * @summary Every textbook match for a reflection or a load, compared by bandwidth and loss, with the chosen one's schematic, path, response and layout.
 * @tagname matching-network
 */
export class MatchingNetwork extends CircuitElement<MatchDesign> {
  static override styles = [
    LnaElement.styles,
    smithStyles,
    readoutStyles,
    drawingStyles,
    plotStyles,
    circuitStyles,
    styles,
  ];

  /** The reflection to present, as seen looking into the network: Γs or ΓL itself, and not its conjugate. */
  @input(complex, { group: 'target' }) gamma?: Complex;
  /** The impedance to present, in place of `gamma`. */
  @input(immittance('ohm'), { group: 'target' }) impedance?: Complex;
  /** The impedance of a load to match. The network then presents its conjugate. */
  @input(immittance('ohm'), { group: 'target' }) load?: Complex;
  /** The reflection of a load to match, in place of `load`. */
  @input(complex, { group: 'target' }) loadGamma?: Complex;
  /** The address of a load's one-port Touchstone file. A `<script type="text/touchstone">` child serves too. */
  @input(text, { group: 'target' }) src?: string;
  /** A one-port `Network`, or Touchstone text, in place of `src`. */
  @input(networkCodec, { group: 'target', attribute: false }) network?: Network | string;
  /** For a file with more than one port: the one that is the load. By default 1. */
  @input(portsCodec) ports?: number[];
  /** What is on such a file's other ports: `matched`, `shorted` or `open`. */
  @input(endingCodec) otherPorts!: PortEnding;
  /** The id of a `<noise-circles>`, whose Γs or ΓL it presents, at that element's frequency and Z0. */
  @input(text, { group: 'target' }) for?: string;
  /** `input` presents Γs. `output` presents ΓL, and draws the Z0 port on the right. */
  @input(choice('input', 'output')) port!: 'input' | 'output';
  /** The design frequency. By default 1 GHz, or the middle of a load's file. */
  @input(quantity('Hz', { above: 0 })) frequency?: number;
  /** The match on show: a topology such as `l-series-c-shunt-l`, or the start of one such as `pi` or `balanced`. By default the L-section with the widest band, or on a substrate the lines with the widest. */
  @input(topologyCodec) topology?: string;
  /** Your own network in place of a synthesised one, from the Z0 port: `series 2.2 pF; shunt 8.2 nH; line 50 Ω 30°`. */
  @input(partsCodec) parts?: WrittenPart[];
  /** The highest Q at a node of the Π and T sections. By default a little above the least that they can have. */
  @input(quantity('', { above: 0 })) q?: number;
  /** The return loss in dB at which bandwidth is measured. By default 10. */
  @input(quantity('dB', { above: 0, atMost: 60 })) returnLoss?: number;
  /** The sections that start unfolded, among `response`, `layout`, `parts` and `share`. By default the first two. */
  @input(choices<PanelName>('response', 'layout', 'parts', 'share')) open!: PanelName[];

  /** @internal */
  readonly target = new Target(this);
  /** @internal */
  readonly intake = new FileIntake(this, (file) => this.target.files.offer(file));
  /** @internal */
  readonly view = new CircuitView(this, {
    sections: () => {
      const store = (parts: WrittenPart[]): WrittenPart[] => (this.port === 'output' ? reversed(parts) : parts);
      return [{ input: 'parts', parts: this.parts ? store(this.parts) : (this.result?.circuit.drawn ?? []), store }];
    },
  });
  private readonly figures = new Figures(this);
  private readonly panels = new PanelSet<PanelName>(this, () =>
    this.hasInput('open') ? this.open : ['response', 'layout'],
  );
  private readonly announcer = new Announcer(this, () =>
    this.result && !this.error ? describeMatch(this.result) : '',
  );

  /** @internal */
  override get leaders(): LnaElement<unknown>[] {
    return this.target.links.leaders;
  }

  /** @internal */
  get heading(): string {
    return (
      this.label ??
      (this.target.leader
        ? `${this.port === 'input' ? 'Input' : 'Output'} match`
        : (this.target.file?.name ?? 'Matching network'))
    );
  }

  /** @internal */
  override inputChanged(name: string): void {
    this.target.files.inputChanged(name);
    super.inputChanged(name);
  }

  protected async compute(): Promise<Outcome<MatchDesign>> {
    const { target } = this;
    await target.load();
    const { refusal } = target.files;
    if (this.inputProblem) return { error: refusal ?? this.inputProblem };
    const request = {
      ...target.request,
      mirrored: this.port === 'output',
      q: this.q,
      returnLossDb: this.returnLoss,
      topology: this.topology,
      parts: this.parts,
      materials: this.materials,
    };
    const design = target.file
      ? call('matching-network', 'designMatch', request, target.file.stored)
      : call('matching-network', 'designMatch', request);
    return design.then(
      (result) => ({ result, error: refusal }),
      (error: unknown) => ({ error: refusal ?? toProblem(error) }),
    );
  }

  protected renderContent(): TemplateResult {
    const {
      result,
      readonly,
      panels,
      view,
      figures,
      takeAway,
      target: { files },
    } = this;
    const subtitle = result ? `${formatFrequency(result.frequency)}, Z₀ = ${formatQuantity(result.z0, 'Ω')}` : '';
    const body = html` ${renderPortChoice(this, this.target.file || this.error ? files.portCount : undefined, 1, readonly)}
      ${renderTarget(this)} ${renderReadouts(result)} ${view.renderSchematic(this.target.ends)} ${renderMessages(this)}
      ${figures.renderChoice()}
      ${readonly ? html`<p class="muted small">${describeMaterials(this)}</p>` : renderMaterials(this, view.editor)}
      <div class="panels">
        ${panels.render('response', 'Against frequency', () => result && figures.renderResponse(result))}
        ${result?.circuit.substrate ? panels.render('layout', 'Layout', () => view.renderLayout()) : nothing}
        ${panels.render('parts', 'Parts list', () => result && view.renderPartsList())}
        ${panels.render(
          'share',
          'Save and embed',
          () =>
            result &&
            html` <div class="takeaways">
                ${view.renderFiles(`${this.heading}, ${subtitle}`)}${figures.renderFiles(`${this.heading}, ${subtitle}`)}
              </div>
              ${takeAway.embedButton()}`,
        )}
      </div>`;
    return html`
      <div class="header" part="header">
        <p class="title"><strong>${this.heading}</strong> <span class="muted">${subtitle}</span></p>
        ${this.renderStatus(files.isLoading)}
        ${readonly ? nothing : html`<span class="row controls">${this.history.renderButtons()}${this.target.renderButtons()}</span>`}
      </div>
      ${this.renderError(this.error === files.refusal ? () => files.dismiss() : undefined)} ${body}
      ${this.intake.dropHint()} ${this.announcer.render()}
    `;
  }

  /** A link is written as its present value, since what it follows is not part of the code. */
  protected async presentMarkup(): Promise<string> {
    const { target } = this;
    const { gamma, frequency, z0, topology } = this.result as MatchDesign;
    const attributes = this.presentAttributes(
      target.leader || target.file ? ['for', 'gamma', 'impedance', 'load', 'loadGamma'] : [],
    );
    if (target.leader) attributes.set('gamma', complex.write(gamma)).set('z0', String(z0));
    if (target.leader || target.file) attributes.set('label', this.heading);
    if (topology && topology !== 'none') attributes.set('topology', topology);
    attributes
      .set('frequency', formatFrequency(frequency, 12))
      .set('open', this.panels.record(attributes).get('open') ?? 'none');
    return embedCode(this, 'matching-network', attributes, await embedNetwork(attributes, target.file));
  }
}
