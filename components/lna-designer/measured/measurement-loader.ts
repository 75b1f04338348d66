import { nothing } from 'lit';
import type { SavedMeasuredFile } from '../../../core/formats/saved-design.js';
import { notLoaded } from '../../../worker/pieces/not-loaded.js';
import { Lazy } from '../../shared/element/lazy.js';
import { fromReader } from '../../shared/input/load-network.js';
import { inlineScripts } from '../../shared/input/network-source.js';
import type { DesignOutcome } from '../board/board-view.js';
import { loadFile } from '../files/design-file.js';
import type { DesignerInputs } from '../inputs/designer-inputs.js';
import type { MeasuredFile } from './measured-inputs.js';
import type { MeasuredFileActions, MeasuredOutcome, MeasurementTools, MeasurementView } from './measurement-view.js';

/** The inputs by which a page gives a measurement's files. */
export const MEASURED_SOURCES = ['measured', 'inputPadSrc', 'outputPadSrc'] as const;

const SNIFFED_CHARACTERS = 5000;

/** Whether pasted text may be a table against frequency, which can have as few as two columns. */
export function looksLikeTable(text: string): boolean {
  return /(freq|hz)[^\n]{0,200}\n/i.test(text.slice(0, SNIFFED_CHARACTERS).trim());
}

/** All that a page needs of measurements until it has one. */
export class MeasurementLoader {
  /** Undefined until then. */
  view?: MeasurementView;
  private readonly section: Lazy<MeasurementView>;

  constructor(
    private readonly host: DesignerInputs,
    private readonly tools: MeasurementTools,
    private readonly actions: MeasuredFileActions,
  ) {
    this.section = new Lazy(host, () => this.load());
    host.keep<MeasuredFile[]>('measuredFiles', {
      save: () => host.measuredFiles,
      restore: (kept) => (kept ? host.setByReader('measuredFiles', kept) : this.forgetReaderFiles()),
    });
  }

  /** The host calls this for each input that changes. A new measurement of the page's takes the reader's place. */
  inputChanged(name: string): void {
    if (name === 'measured') this.view?.files.forgetNetworks();
    if (MEASURED_SOURCES.some((source) => source === name)) this.forgetReaderFiles();
  }

  /** Whether the reader must first say what these files are, which it then asks. A file with noise data is a device. */
  async asks(given: (File | string)[]): Promise<boolean> {
    this.view?.dismissQuestion();
    const hasNoise = await Promise.all(given.map(hasNoiseData));
    return !hasNoise.includes(true) && (await this.load()).ask(given);
  }

  /** Adds the measurement, if there is one, to a design. */
  async complete(outcome: DesignOutcome): Promise<MeasuredOutcome> {
    return this.view || this.isGiven ? (await this.load()).complete(outcome) : outcome;
  }

  async write(): Promise<SavedMeasuredFile[]> {
    return this.isGiven ? (await this.load()).files.write() : [];
  }

  renderSection(): unknown {
    return this.host.result ? this.section.render((view) => view.renderSection()) : nothing;
  }

  private get isGiven(): boolean {
    const { host } = this;
    if (host.measuredFiles) return host.measuredFiles.length > 0;
    return host.hasInput(...MEASURED_SOURCES) || inlineScripts(host).some(({ dataset }) => 'measured' in dataset);
  }

  private forgetReaderFiles(): void {
    this.host.restoreReaderInput(undefined, ['measuredFiles']);
  }

  private async load(): Promise<MeasurementView> {
    const { MeasurementView } = await import('./measurement-view.js').catch(() => {
      throw notLoaded('the measurement');
    });
    this.view ??= new MeasurementView(this.host, this.tools, this.actions);
    return this.view;
  }
}

async function hasNoiseData(file: File | string): Promise<boolean> {
  // Whoever takes the file next says what is wrong with it.
  const loaded = await loadFile(fromReader(file), false).catch(() => undefined);
  loaded?.stored.release();
  return loaded?.summary.noiseRange !== undefined;
}
