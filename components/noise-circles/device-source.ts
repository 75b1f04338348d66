import { toError } from '../../core/errors.js';
import type { DeviceSweep } from '../../core/two-ports/sweep.js';
import { formatFrequency, formatQuantity } from '../../core/values/format.js';
import type { AnalysisRequest } from '../../core/circles/analyze.js';
import { call } from '../../worker/client.js';
import { hasPorts, type LoadedNetwork } from '../shared/input/load-network.js';
import { NetworkSource } from '../shared/input/network-source.js';
import { DATASHEET_INPUTS, datasheetDevice, datasheetInputs, hasDatasheetValues } from '../shared/circles/datasheet.js';
import type { NoiseCircles } from './noise-circles.js';
import { LEVEL_INPUTS, LIMIT_INPUTS, TERMINATION_INPUTS } from './request.js';
import type { NoiseCirclesResult } from './result.js';

/** Decides which device the workbench shows: a file's, or one made of datasheet values. */
export class DeviceSource {
  readonly files: NetworkSource;
  /** Set when the reader's frequency was outside their new file, until they choose another. */
  displacedFrequency?: number;

  /** Inputs that `edit` copied from the file, besides the device's own. */
  private copied: string[] = [];
  private adopted?: LoadedNetwork;
  private sweep?: { file: LoadedNetwork; z0?: number; data: DeviceSweep };

  constructor(private readonly host: NoiseCircles) {
    this.files = new NetworkSource(
      host,
      () => host.invalidate(),
      () => host.requestUpdate(),
      hasPorts(2, 'Noise circles need a two-port, such as a transistor’s .s2p file.'),
    );
  }

  /** Whether the reader has typed values, which then stand in for the file. */
  private get edited(): boolean {
    return DATASHEET_INPUTS.some((name) => this.host.isFromReader(name));
  }

  /** The file in use. */
  get file(): LoadedNetwork | undefined {
    return this.edited ? undefined : this.files.current;
  }

  /** Whether edited values hide a file that the reader could go back to. */
  get hidesFile(): boolean {
    return this.edited && this.files.current !== undefined;
  }

  /** Where the file that edited values came from is potentially unstable. */
  get hiddenInstability(): [number, number][] {
    return this.hidesFile && this.sweep?.file === this.files.current
      ? (this.sweep?.data.potentiallyUnstable ?? [])
      : [];
  }

  get title(): string {
    const { label, result } = this.host;
    const file = result ? result.file : this.file;
    if (this.edited) return `${label ?? this.files.current?.name ?? 'Device'}, edited`;
    return (
      label ??
      (file
        ? (file.name ?? 'Touchstone data')
        : hasDatasheetValues(this.host)
          ? 'Datasheet values'
          : result
            ? 'Example device'
            : 'Noise circles')
    );
  }

  get subtitle(): string {
    const { result, readonly } = this.host;
    if (!result) return '';
    const at =
      result.frequency !== undefined && (readonly || !result.file) ? `${formatFrequency(result.frequency)}, ` : '';
    return `${at}Z₀ = ${formatQuantity(result.device.z0, 'Ω')}`;
  }

  inputChanged(name: string): void {
    this.files.inputChanged(name);
    if (name === 'frequency') this.displacedFrequency = undefined;
    // Edited values hold at one frequency and one Z0, and must not be relabelled with another of the page's.
    if ((name === 'frequency' || name === 'z0') && this.hidesFile && !this.host.isFromReader(name)) this.useFile();
    if (name !== 'src' && name !== 'network') return;
    this.useFile();
    this.host.hidePageInput([]);
  }

  /** Call before the reader edits one of the device's values: the others keep what is on screen. */
  edit(): void {
    const { host } = this;
    const { result } = host;
    if (this.edited || !result || (!result.file && hasDatasheetValues(host))) return;
    const context = Object.entries({ z0: result.device.z0, frequency: result.frequency }).filter(
      ([name]) => !host.hasInput(name),
    );
    this.copied = context.map(([name]) => name);
    for (const [name, value] of [...context, ...Object.entries(datasheetInputs(result.device))])
      host.setByReader(name, value);
  }

  useFile(): void {
    if (this.edited) this.host.restoreReaderInput(undefined, [...DATASHEET_INPUTS, ...this.copied]);
  }

  /** The reader's frequency and edits were for their file, and go with it. */
  closeFile(): void {
    this.useFile();
    this.files.closeReaderFile();
    this.host.hidePageInput([]);
    this.host.restoreReaderInput(undefined, ['frequency', 'ports', 'otherPorts']);
    this.host.emitChange('file');
  }

  async load(): Promise<void> {
    if (this.edited && !this.files.hasOffer) return;
    const file = await this.files.load(2).catch((error: unknown) => {
      // The reader's own file is the later news.
      const { refusal } = this.files;
      throw refusal ? toError(refusal) : error;
    });
    if (file?.byReader && (file.whole ?? file) !== this.adopted) this.adopt(file);
  }

  async analyze(request: AnalysisRequest): Promise<NoiseCirclesResult> {
    const { file, host } = this;
    const { z0 } = host;
    if (!file)
      return { frequency: host.frequency, ...(await call('noise-circles', 'analyze', datasheetDevice(host), request)) };

    const { name, stored, summary } = file;
    const { frequency = summary.defaultFrequency } = host;
    const analysis = await call('noise-circles', 'analyzeAt', stored, { frequency, z0 }, request);
    if (this.sweep?.file !== file || this.sweep.z0 !== z0)
      this.sweep = { file, z0, data: await call('noise-circles', 'sweepDevice', stored, { z0 }) };
    const { range, noiseRange, warnings } = summary;
    return { ...analysis, frequency, file: { name, range, noiseRange, warnings, sweep: this.sweep.data } };
  }

  /** The author's choices were for another device, so they give way. The reader's own stay. */
  private adopt(file: LoadedNetwork): void {
    const { host } = this;
    const { range, noiseRange = range } = file.summary;
    this.adopted = file.whole ?? file;
    this.useFile();
    host.hidePageInput([]);
    const isOutside = ([low, high]: [number, number]): boolean =>
      host.frequency !== undefined && (host.frequency < low || host.frequency > high);
    const displaced = host.isFromReader('frequency') && isOutside(range) ? host.frequency : undefined;
    if (displaced !== undefined) host.restoreReaderInput(undefined, ['frequency']);
    host.hidePageInput([
      'label',
      ...LEVEL_INPUTS,
      ...Object.values(LIMIT_INPUTS),
      ...TERMINATION_INPUTS,
      ...(isOutside(noiseRange) ? ['frequency'] : []),
    ]);
    this.displacedFrequency = displaced;
    host.emitChange('file', file.name);
  }
}
