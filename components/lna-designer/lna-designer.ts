import { html, nothing, type TemplateResult } from 'lit';
import type { Band } from '../../core/amplifiers/coverage.js';
import type { AmplifierDesign } from '../../core/requests/amplifier-design.js';
import type { Scope } from '../../core/amplifiers/stabilize.js';
import type { BiasStyle, RemedyKind } from '../../core/amplifiers/stage.js';
import type { WrittenPart } from '../../core/circuits/notation.js';
import { InputError, toError } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Network } from '../../core/networks/network.js';
import type { PortEnding } from '../../core/networks/select-ports.js';
import type { Complex } from '../../core/values/complex.js';
import { formatFrequencyRange, formatQuantity } from '../../core/values/format.js';
import { call } from '../../worker/client.js';
import { Announcer } from '../shared/element/announcer.js';
import { circlesStyles } from '../shared/circles/circles.styles.js';
import { CircuitElement } from '../shared/circuit/circuit-element.js';
import { CircuitView } from '../shared/circuit/circuit-view.js';
import { circuitStyles } from '../shared/circuit/circuit.styles.js';
import { matchCodec, partsCodec } from '../shared/circuit/codecs.js';
import { drawingStyles } from '../shared/drawing/drawing.js';
import { choice, choices, complex, flag, perStage, quantity, text, vswr } from '../shared/input/codecs.js';
import { FileIntake, looksLikeTouchstone } from '../shared/input/file-intake.js';
import { input } from '../shared/input/input-element.js';
import { networkCodec } from '../shared/input/network-source.js';
import { endingCodec, portsCodec, renderPortChoice } from '../shared/input/ports.js';
import type { StageOutput } from '../shared/element/links.js';
import { LnaElement, type Outcome } from '../shared/element/lna-element.js';
import { PanelSet } from '../shared/controls/panels.js';
import { plotStyles } from '../shared/plot/plot.styles.js';
import { readoutStyles } from '../shared/controls/readouts.js';
import { smithStyles } from '../shared/smith/smith.styles.js';
import type { DesignFile } from './design-file.js';
import { renderGoals } from './goals.js';
import { styles } from './lna-designer.styles.js';
import { Optimiser } from './optimiser.js';
import { PANEL_NAMES, renderPanels, type PanelName } from './panels.js';
import { amplifierRequest, bandCodec, inductanceCodec, sourceCodec, wholeNumber, type SourceGoal } from './request.js';
import { openDesign, presentMarkup, saveDesign } from './saved-design.js';
import { Sections } from './sections.js';
import { DesignFiles } from './design-files.js';
import { Steps, type StepName } from './steps/steps.js';
import { describeDesign, renderMessages, renderReadouts, verdictBadge } from './summary.js';
import { ToleranceAnalysis } from './tolerances.js';

const PERCENT = quantity('%', { atLeast: 0, atMost: 50 });

/**
 * @summary The whole method in one element: stabilise a transistor, choose its terminations, match it and verify the amplifier, for one to three stages.
 * @tagname lna-designer
 *
 * @csspart goals - The band and the goals.
 * @csspart verdict - The statement on stability and the goals.
 * @csspart optimiser - The optimiser's buttons and progress.
 * @csspart steps - The buttons that choose a step.
 */
export class LnaDesigner extends CircuitElement<AmplifierDesign> {
  static override styles = [
    LnaElement.styles,
    smithStyles,
    readoutStyles,
    drawingStyles,
    plotStyles,
    circlesStyles,
    circuitStyles,
    styles,
  ];

  /** The address of a transistor's Touchstone file. Each `<script type="text/touchstone">` child is a file too: `data-name` names it, and `data-passive` marks a passive part. */
  @input(text, { group: 'network' }) src?: string;
  /** A two-port `Network`, or Touchstone text, in place of `src`. */
  @input(networkCodec, { group: 'network', attribute: false }) network?: Network | string;
  /** For a file with more than two ports: the input and the output, such as `1 3`. By default `1 2`. */
  @input(portsCodec) ports?: number[];
  /** What is on such a file's other ports: `matched`, `shorted` or `open`. */
  @input(endingCodec) otherPorts!: PortEnding;
  /** The addresses of further transistor files, such as other bias points, between spaces. */
  @input(text) compare?: string;
  /** S11, for a device without a file. Such a device needs `frequency`. */
  @input(complex) s11?: Complex;
  /** S12, for a device without a file. */
  @input(complex) s12?: Complex;
  /** S21, for a device without a file. */
  @input(complex) s21?: Complex;
  /** S22, for a device without a file. */
  @input(complex) s22?: Complex;
  /** The minimum noise figure in dB, for a device without a file. */
  @input(quantity('dB', { atLeast: 0 })) fmin?: number;
  /** The source of least noise, for a device without a file. */
  @input(complex) gammaOpt?: Complex;
  /** The noise resistance in ohms, for a device without a file. */
  @input(quantity('ohm', { above: 0 }), { group: 'rn' }) rn?: number;
  /** Rn/Z0, in place of `rn`. */
  @input(quantity('', { above: 0 }), { group: 'rn' }) rnNormalized?: number;

  /** The band, as `3.7 GHz to 4.2 GHz`. By default, one frequency near the middle of the noise data. */
  @input(bandCodec, { group: 'band' }) band?: Band;
  /** One frequency, in place of `band`. */
  @input(quantity('Hz', { above: 0 }), { group: 'band' }) frequency?: number;
  /** The least gain across the band, in dB. */
  @input(quantity('dB')) minGain?: number;
  /** The highest noise figure across the band, in dB. */
  @input(quantity('dB', { atLeast: 0 })) maxNf?: number;
  /** The highest VSWR across the band, at both ports. */
  @input(vswr) maxVswr?: number;
  /** The highest VSWR at the input, in place of `max-vswr`. */
  @input(vswr) maxVswrIn?: number;
  /** The highest VSWR at the output, in place of `max-vswr`. */
  @input(vswr) maxVswrOut?: number;
  /** The most that the gain may vary across the band, in dB. */
  @input(quantity('dB', { atLeast: 0 })) maxRipple?: number;
  /** A margin of stability: the least K over the whole file. */
  @input(quantity('', { atLeast: 1 })) minK?: number;

  /** The number of stages: 1, 2 or 3. */
  @input({ ...wholeNumber(LIMITS.amplifierStages), fallback: 1 }) stages!: number;
  /** Which file each stage uses, counted from 1; by default the first stage's. Here and in the next attributes, semicolons part the stages, and one value serves them all. */
  @input(perStage(wholeNumber(LIMITS.designFiles))) transistor!: (number | undefined)[];
  /** The remedy for instability: `auto`, `none`, `series-input`, `shunt-input`, `series-output`, `shunt-output` or `source-inductance`. */
  @input(
    perStage(
      choice<RemedyKind | 'none'>(
        'none',
        'series-input',
        'shunt-input',
        'series-output',
        'shunt-output',
        'source-inductance',
      ),
    ),
  )
  stabilizer!: (RemedyKind | 'none' | undefined)[];
  /** An inductance in the common lead, which the resistive remedies then allow for. */
  @input(perStage(inductanceCodec)) sourceInductance!: (number | undefined)[];
  /** Γs at the stage's input, outside its DC block: a value, `min-noise`, `max-gain`, `min-measure`, or `conjugate` to match the input with the given ΓL. By default Γopt. */
  @input(perStage(sourceCodec)) gammaS!: (Complex | SourceGoal | undefined)[];
  /** ΓL at the last stage's output. By default the conjugate match. */
  @input(complex) gammaL?: Complex;
  /** The load of the given-load designs in the comparison of files. By default 0. */
  @input(complex) givenLoad?: Complex;
  /** Where the remedy makes a stage stable: over the whole `file`, or across the `band` alone. */
  @input(choice<Scope>('file', 'band')) stabilizeOver!: Scope;
  /** The DC blocks and bias feeds: `chokes`, quarter-wave `lines`, or `none`. */
  @input(choice<BiasStyle>('chokes', 'lines', 'none')) bias!: BiasStyle;

  /** The input match: a topology, as for `<matching-network>`, or your own parts from left to right. */
  @input(matchCodec) inputMatch?: string | WrittenPart[];
  /** The match between the first and second stages. */
  @input(matchCodec) firstInterstage?: string | WrittenPart[];
  /** The match between the second and third stages. */
  @input(matchCodec) secondInterstage?: string | WrittenPart[];
  /** The output match. */
  @input(matchCodec) outputMatch?: string | WrittenPart[];
  /** Your own parts for the first stage, in place of its bias tees and remedy: `series 10 pF; transistor lead 0.3 nH; shunt 100 Ω + 12 nH`. */
  @input(partsCodec) firstStage?: WrittenPart[];
  /** Your own parts for the second stage. */
  @input(partsCodec) secondStage?: WrittenPart[];
  /** Your own parts for the third stage. */
  @input(partsCodec) thirdStage?: WrittenPart[];

  /** Lets the optimiser choose the circuit, and choose again whenever the file or a goal changes. Editing a part ends it. */
  @input(flag) auto!: boolean;
  /** What the optimiser matches with: `lumped` parts or `lines`. By default lines on a substrate, and lumped parts without one. */
  @input(choice('auto', 'lumped', 'lines')) technology!: 'auto' | 'lumped' | 'lines';
  /** Lets the optimiser add a second stage where one cannot give the gain. */
  @input(flag) addStage!: boolean;
  /** The inductors' tolerance in percent. By default 5. */
  @input(PERCENT) inductorTolerance?: number;
  /** The capacitors' tolerance in percent. By default 5. */
  @input(PERCENT) capacitorTolerance?: number;
  /** The resistors' tolerance in percent. By default 1. */
  @input(PERCENT) resistorTolerance?: number;
  /** The tolerance of each line's length and width, in percent. By default 1. */
  @input(PERCENT) lineTolerance?: number;
  /** The seed of the tolerance analysis. By default 1. */
  @input(wholeNumber(2 ** 31)) seed?: number;

  /** The step on show: `verify`, `device`, `stabilize`, `terminations` or `match`. */
  @input(choice<StepName>('verify', 'device', 'stabilize', 'terminations', 'match')) step!: StepName;
  /** The sections that start unfolded, among `options`, `tolerances`, `layout`, `parts` and `share`. By default `layout`. */
  @input(choices(...PANEL_NAMES)) open!: PanelName[];

  /** @internal */
  @input({ read: (raw) => raw as DesignFile[], write: () => '' }, { attribute: false }) files?: DesignFile[];
  /** @internal */
  readonly shelf = new DesignFiles(this);
  /** @internal */
  readonly intake = new FileIntake(
    this,
    (file, all) => this.shelf.open(all ?? [file]),
    (pasted) => /^\s*\{/.test(pasted) || looksLikeTouchstone(pasted),
  );
  /** @internal */
  readonly sections = new Sections(this);
  /** @internal */
  readonly view = new CircuitView(this, this.sections, (index, passive) => this.shelf.nameOf(index, passive));
  /** @internal */
  readonly steps = new Steps(this);
  /** @internal */
  readonly panels = new PanelSet<PanelName>(this, () => (this.hasInput('open') ? this.open : ['layout']), [
    'tolerances',
  ]);
  /** @internal */
  readonly optimiser = new Optimiser(this);
  /** @internal */
  readonly tolerances = new ToleranceAnalysis(this);
  private readonly announcer = new Announcer(this, () =>
    this.result && !this.error ? describeDesign(this.result) : '',
  );

  /** The design as JSON text, with its files in it. */
  async saveDesign(): Promise<string> {
    await this.settled;
    if (this.error && (this.outOfDate || !this.result)) throw toError(this.error);
    return saveDesign(this);
  }

  /** Opens a design that was saved. If it cannot, `error` says why and the present design stays. */
  openDesign(json: string): Promise<void> {
    this.shelf.attempt(() => openDesign(this, json, 'The design'));
    return this.settled;
  }

  /** @internal */
  get heading(): string {
    return this.label ?? (this.result ? this.shelf.nameOf(this.result.request.stages[0].transistor) : 'Amplifier');
  }

  /** @internal */
  get subheading(): string {
    return this.result
      ? `${formatFrequencyRange(...this.result.band)}, Z₀ = ${formatQuantity(this.result.request.z0, 'Ω')}`
      : '';
  }

  /** @internal */
  override inputChanged(name: string): void {
    this.shelf.inputChanged(name);
    super.inputChanged(name);
  }

  /** @internal */
  asStage(): StageOutput {
    const { point, frequency, stability } = this.result as AmplifierDesign;
    if (point.gaDb === undefined)
      throw new InputError('bad-link', 'The amplifier that it follows is unstable in its band, and so has no gain.', {
        field: 'for',
      });
    return {
      gainDb: point.gaDb,
      nfDb: point.nfDb,
      deliveredDb: point.gtDb,
      frequency,
      mayOscillate: !stability.stable,
    };
  }

  protected async compute(): Promise<Outcome<AmplifierDesign>> {
    const { shelf } = this;
    await shelf.load().catch((error: unknown) => {
      throw shelf.refusal ? toError(shelf.refusal) : error;
    });
    if (this.inputProblem) return { error: shelf.refusal ?? this.inputProblem };
    const request = this.optimiser.apply(amplifierRequest(this));
    const searching = this.optimiser.run?.pending;
    const design = await call('lna-designer', 'designByHand', request, ...shelf.all.map(({ stored }) => stored));
    const trial = this.tolerances.follow(searching ? undefined : design);
    const [result, pending] = [{ ...design, spread: trial?.outcome }, searching ?? trial?.pending];
    await this.steps.prepare(result);
    return { result, error: shelf.refusal, pending };
  }

  protected presentMarkup(): Promise<string> {
    return presentMarkup(this);
  }

  protected renderContent(): TemplateResult {
    const { result, readonly, shelf, view } = this;
    const z0 = formatQuantity(result?.request.z0 ?? 50, 'Ω');
    // The fields come first, since an error that has one stands beside it.
    const body = html`${renderPortChoice(this, shelf.largest?.summary.ports, 2, readonly, shelf.largest?.name)}
    ${renderGoals(this)} ${this.optimiser.render()} ${renderReadouts(result)} ${renderMessages(this)}
    ${view.renderSchematic([z0, z0])} ${this.sections.render()} ${this.steps.render()} ${renderPanels(this)}`;
    return html`
      <div class="header" part="header">
        <p class="title">
          <strong>${this.heading}</strong> <span class="muted">${this.subheading}</span> ${verdictBadge(this)}
        </p>
        ${this.renderStatus(shelf.isLoading && !result)}
        ${readonly ? nothing : html`<span class="row controls">${this.history.renderButtons()}${this.intake.picker('Open file…', true)}</span>`}
      </div>
      ${this.renderError(this.error === shelf.refusal ? () => shelf.dismiss() : undefined)} ${body}
      ${this.intake.dropHint()} ${this.announcer.render()}
    `;
  }
}
