import { html, nothing, type TemplateResult } from 'lit';
import { InputError } from '../../core/errors.js';
import type { Network } from '../../core/networks/network.js';
import type { PortEnding } from '../../core/networks/select-ports.js';
import type { Plane } from '../../core/two-ports/device.js';
import type { Complex } from '../../core/values/complex.js';
import type { Goal } from '../../core/terminations/optima.js';
import { renderSourceBias } from '../shared/input/bias-point.js';
import { Announcer } from '../shared/element/announcer.js';
import { circlesStyles } from '../shared/circles/circles.styles.js';
import { DATASHEET_INPUTS, hasDatasheetValues } from '../shared/circles/datasheet.js';
import { PanelSet } from '../shared/controls/panels.js';
import { embedCode, embedNetwork } from '../shared/export/embed-code.js';
import { TakeAway } from '../shared/export/take-away.js';
import {
  choice,
  choices,
  complex,
  complexOr,
  flag,
  immittance,
  noiseFigure,
  quantities,
  quantity,
  text,
  vswr,
} from '../shared/input/codecs.js';
import { button } from '../shared/controls/buttons.js';
import { FileIntake } from '../shared/input/file-intake.js';
import { input } from '../shared/input/input-element.js';
import { hasPorts } from '../shared/input/load-network.js';
import { networkCodec, NetworkSource } from '../shared/input/network-source.js';
import { endingCodec, portsCodec, renderPortChoice } from '../shared/input/ports.js';
import type { StageOutput, Terminations } from '../shared/element/links.js';
import { LnaElement, type Outcome } from '../shared/element/lna-element.js';
import { PlotGroup } from '../shared/plot/plot-group.js';
import { plotStyles } from '../shared/plot/plot.styles.js';
import { readoutStyles } from '../shared/controls/readouts.js';
import type { GridKind } from '../shared/smith/scene.js';
import { SmithView } from '../shared/smith/smith-view.js';
import { smithStyles } from '../shared/smith/smith.styles.js';
import { DeviceSource } from './device-source.js';
import { isAmong, TERMINATION_INPUTS } from './form.js';
import { FrequencyControl } from './frequency-control.js';
import { renderMessages, stabilityBadge } from './messages.js';
import { styles } from './noise-circles.styles.js';
import { Panels, PANEL_NAMES, type PanelName } from './panels/panels.js';
import { describeResult, renderPerformance } from '../shared/circles/performance.js';
import { Planes } from './planes.js';
import { analysisRequest } from './request.js';
import type { NoiseCirclesResult } from './result.js';
import { circlesHistory } from './undo.js';

/**
 * @summary Noise, gain and stability circles in the source and load planes, with terminations that the reader moves.
 * @tagname noise-circles
 *
 * @csspart header - The device's name and the file buttons.
 * @csspart frequency - The frequency field and slider.
 * @csspart chart - A Smith chart, with its title and legend.
 * @csspart grid - A chart's grid.
 * @csspart handle - The grip of a movable point.
 * @csspart legend - A chart's legend.
 * @csspart controls - The fields and buttons below the charts.
 * @csspart limits - The statement on the limits.
 * @csspart ports - The choice among a file's ports.
 * @csspart verdict - The statement on stability.
 * @csspart warnings - The file's warnings.
 * @csspart plot - An x-y plot.
 */
export class NoiseCircles extends LnaElement<NoiseCirclesResult> {
  static override styles = [LnaElement.styles, smithStyles, readoutStyles, plotStyles, circlesStyles, styles];

  /** The address of a two-port Touchstone file. */
  @input(text, { group: 'network' }) src?: string;
  /** A two-port `Network`, or Touchstone text, in place of `src`. */
  @input(networkCodec, { group: 'network', attribute: false }) network?: Network | string;
  /** For a file with more than two ports: the input and the output, such as `1 3`. By default `1 2`. */
  @input(portsCodec) ports?: number[];
  /** What is on such a file's other ports: `matched`, `shorted` or `open`. */
  @input(endingCodec) otherPorts!: PortEnding;
  /**
   * The frequency. By default, a row near the middle of the file's noise data at which the quietest design is stable.
   */
  @input(quantity('Hz', { atLeast: 0 })) frequency?: number;
  /**
   * The reference resistance: a file is renormalised to it, and datasheet values refer to it. By default the file's, or
   * 50 Ω.
   */
  @input(quantity('ohm', { above: 0 })) z0?: number;
  /** The device's name. By default, the file's. */
  @input(text) label?: string;

  /** S11, for a device without a file. */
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

  /**
   * Γs, or an optimum to keep to: `min-noise`, `max-gain` or `min-measure`. `best-noise` and `best-gain` are the best
   * within the limits, and set the load too. By default Γopt; without noise data Γms, or else 0.
   */
  @input(complexOr<Goal>('min-noise', 'max-gain', 'min-measure', 'best-noise', 'best-gain'), { group: 'source' })
  gammaS?: Complex | Goal;
  /** The source's impedance, in place of `gamma-s`. */
  @input(immittance('ohm'), { group: 'source' }) sourceImpedance?: Complex;
  /** ΓL, or `max-gain`. Without it the load follows the conjugate match. */
  @input(complexOr('max-gain'), { group: 'load' }) gammaL?: Complex | 'max-gain';
  /** The load's impedance, in place of `gamma-l`. */
  @input(immittance('ohm'), { group: 'load' }) loadImpedance?: Complex;
  /**
   * The termination that is chosen first: `source` or `load`. The other follows as its conjugate match unless it is
   * given.
   */
  @input(choice<Plane>('source', 'load')) startFrom!: Plane;
  /** Designs as if S12 were 0, with Gs and GL circles. Stability, GT and the VSWRs still count the real S12. */
  @input(flag) unilateral!: boolean;

  /** A limit: the least transducer gain, in dB. The sources that can meet the limits are shaded. */
  @input(quantity('dB')) minGain?: number;
  /** A limit: the highest noise figure, in dB or as a noise temperature such as `50 K`. */
  @input(noiseFigure) maxNf?: number;
  /** A limit: the highest VSWR at the input, or a return loss such as `-10 dB`. */
  @input(vswr) maxVswrIn?: number;
  /** A limit: the highest VSWR at the output, or a return loss. */
  @input(vswr) maxVswrOut?: number;

  /** The noise circles' levels in dB, or `none`. By default they suit the device. */
  @input(quantities('dB')) noise?: number[];
  /** The GA and GP circles' levels in dB, or `none`. By default they suit the device. */
  @input(quantities('dB')) gain?: number[];
  /** The Gs circles' levels in dB, in a unilateral design. */
  @input(quantities('dB')) sourceGain?: number[];
  /** The GL circles' levels in dB, in a unilateral design. */
  @input(quantities('dB')) loadGain?: number[];
  /** The noise-measure circles' levels, linear. None by default. */
  @input(quantities('', { atLeast: 0 })) noiseMeasure?: number[];
  /** The input-VSWR circles' levels, for the present load. None by default. */
  @input(quantities('', { atLeast: 1 })) vswrIn?: number[];
  /** The output-VSWR circles' levels, for the present source. None by default. */
  @input(quantities('', { atLeast: 1 })) vswrOut?: number[];
  /**
   * Also draws the starting plane's noise, gain and noise-measure circles in the other plane, in place of that plane's
   * gain circles.
   */
  @input(flag) mapped!: boolean;

  /** The charts on show: `both`, `source` or `load`. */
  @input(choice<'both' | Plane>('both', 'source', 'load')) planes!: 'both' | Plane;
  /** The grid: `z` for impedance, `y` for admittance, or `zy`. */
  @input(choice<GridKind>('z', 'y', 'zy')) grid!: GridKind;
  /** The sections that start unfolded, among `limits`, `circles`, `trade-off`, `sweep`, `device` and `share`. */
  @input(choices(...PANEL_NAMES)) open!: PanelName[];

  private readonly files: NetworkSource = new NetworkSource(
    this,
    () => this.invalidate(),
    () => this.requestUpdate(),
    hasPorts(2, 'Noise circles need a two-port, such as a transistor’s .s2p file.'),
  );
  private readonly source: DeviceSource = new DeviceSource(this, this.files);
  private readonly history = circlesHistory(this, this.source);
  private readonly intake: FileIntake = new FileIntake(this, (file) => this.files.offer(file));
  private readonly charts: Planes = new Planes(this, { source: new SmithView(this), load: new SmithView(this) });
  private readonly sections: PanelSet<PanelName> = new PanelSet(this, () => this.open);
  private readonly panels: Panels = new Panels(this, {
    sections: this.sections,
    source: this.source,
    charts: this.charts,
    takeAway: new TakeAway(this),
    plots: { front: new PlotGroup(this), tradeOff: new PlotGroup(this), sweep: new PlotGroup(this) },
    pasteBox: () => this.intake.pasteBox(),
  });
  private readonly frequencyControl = new FrequencyControl(this);
  private readonly announcer = new Announcer(this, () =>
    this.result && !this.error ? describeResult(this.result) : '',
  );

  /** @internal */
  override inputChanged(name: string): void {
    this.source.inputChanged(name);
    super.inputChanged(name);
  }

  /** @internal */
  asStage(): StageOutput {
    const { point, frequency, placeholders } = this.result as NoiseCirclesResult;
    if (point.gaDb === undefined)
      throw new InputError('bad-link', 'The design that it follows is unstable, and so has no gain.', { field: 'for' });
    return {
      gainDb: point.gaDb,
      nfDb: point.nfDb,
      deliveredDb: point.gtDb,
      frequency,
      ...(placeholders.length > 0 && { mayOscillate: true }),
    };
  }

  /** @internal */
  asTerminations(): Terminations {
    const { point, device, frequency } = this.result as NoiseCirclesResult;
    const { gammaS, gammaL = { re: 0, im: 0 }, vswrIn, vswrOut, stable } = point;
    return {
      input: { gamma: gammaS, vswr: vswrIn },
      output: { gamma: gammaL, vswr: vswrOut },
      stable,
      z0: device.z0,
      frequency,
    };
  }

  protected async compute(): Promise<Outcome<NoiseCirclesResult>> {
    await this.source.load();
    if (this.inputProblem) return { error: this.inputProblem };
    return { result: await this.source.analyze(analysisRequest(this)), error: this.files.refusal };
  }

  protected hasField(name: string): boolean {
    if (name === 'frequency' && this.source.file) return true;
    return isAmong(TERMINATION_INPUTS, name) || this.panels.hasField(name);
  }

  protected async presentMarkup(): Promise<string> {
    const { file, title } = this.source;
    const attributes = this.sections.record(this.presentAttributes(file ? DATASHEET_INPUTS : []));
    const children = await embedNetwork(attributes, file);
    if (attributes.has('label')) attributes.set('label', title);
    return embedCode(this, 'noise-circles', attributes, children);
  }

  protected renderContent(): TemplateResult {
    const { source, files, sections, result, readonly } = this;
    const messages = renderMessages(this, result, {
      showsLimits: sections.isOpen('limits'),
      hiddenInstability: source.hiddenInstability,
      displacedFrequency: source.displacedFrequency,
      ignoresDatasheet: source.file?.byReader === false && hasDatasheetValues(this),
    });
    return html`
      <div class="header" part="header">
        <p class="title">
          <strong>${source.title}</strong> <span class="muted">${source.subtitle}</span> ${stabilityBadge(result)}
        </p>
        ${this.renderStatus(files.isLoading)} ${readonly ? nothing : this.renderButtons()}
      </div>
      ${this.renderError(this.error === files.refusal ? () => files.dismiss() : undefined)}
      ${renderPortChoice(this, source.hidesFile ? undefined : files.portCount, 2, readonly)}
      ${source.hidesFile ? nothing : renderSourceBias(files, readonly)}
      ${this.frequencyControl.render(source.file?.summary, result?.file?.sweep.potentiallyUnstable)}
      ${renderPerformance(result)} ${this.charts.render(sections.isOpen('trade-off'))} ${messages}
      ${this.panels.render()} ${this.intake.dropHint()} ${this.announcer.render()}
    `;
  }

  private renderButtons(): TemplateResult {
    const reset = (): void => {
      this.restoreReaderInput();
      this.emitChange('reset');
    };
    const unavailable = this.readerInput.size === 0;
    return html`<span class="row controls">
      ${this.history.renderButtons()}
      ${button('Reset', reset, { description: 'Reset: forget what you entered', unavailable })}
      ${this.files.hasReaderFile ? button('Close file', () => this.source.closeFile()) : nothing}
      ${this.intake.picker()}
    </span>`;
  }
}
