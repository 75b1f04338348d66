import { InputError } from '../../core/errors.js';
import type { NetworkSummary } from '../../core/networks/summary.js';
import type { DeviceSweep } from '../../core/two-ports/sweep.js';
import { formatFrequency, formatQuantity } from '../../core/values/format.js';
import type { AnalysisRequest } from '../../core/workbench/analyze.js';
import { call } from '../../worker/client.js';
import { NetworkSource, type LoadedNetwork } from '../shared/input/network-source.js';
import { DATASHEET_INPUTS, datasheetDevice, datasheetInputs, hasDatasheetValues } from './datasheet.js';
import type { NoiseCircles } from './noise-circles.js';
import { LEVEL_INPUTS, TERMINATION_INPUTS } from './request.js';
import type { NoiseCirclesResult } from './result.js';

/** Decides which device the workbench shows: a file's, or one made of datasheet values. */
export class DeviceSource {
  readonly files: NetworkSource;
  /** Set when the reader's frequency was outside their new file, until they choose another. */
  displacedFrequency?: number;

  /** Whether the reader has edited the values, which then stand in for the file. */
  private edited = false;
  private adopted?: LoadedNetwork;
  private sweep?: { file: LoadedNetwork; z0?: number; data: DeviceSweep };

  constructor(private readonly host: NoiseCircles) {
    this.files = new NetworkSource(host, () => host.invalidate(), checkTwoPort);
  }

  /** The file in use. */
  get file(): LoadedNetwork | undefined {
    return this.edited ? undefined : this.files.current;
  }

  /** Whether edited values hide a file that the reader could go back to. */
  get hidesFile(): boolean {
    return this.edited && this.files.current !== undefined;
  }

  get title(): string {
    const { label, result } = this.host;
    const file = result ? result.file : this.file;
    if (this.edited) return 'Typed values';
    return label ?? (file ? (file.name ?? 'Touchstone data') : hasDatasheetValues(this.host) ? 'Datasheet values' : result ? 'Example device' : 'Noise circles');
  }

  get subtitle(): string {
    const { result, readonly } = this.host;
    if (!result) return '';
    const at = result.frequency !== undefined && (readonly || !result.file) ? `${formatFrequency(result.frequency)}, ` : '';
    return `${at}Z₀ = ${formatQuantity(result.device.z0, 'Ω')}`;
  }

  inputChanged(name: string): void {
    this.files.inputChanged(name);
    if (name === 'frequency') this.displacedFrequency = undefined;
    if (name === 'src' || name === 'network') this.useFile();
  }

  /** Call before the reader edits one of the device's values: the others keep what is on screen. */
  edit(): void {
    const { host } = this;
    if (this.edited) return;
    const { result } = host;
    if (result && (result.file || !hasDatasheetValues(host))) {
      for (const [name, value] of Object.entries({ ...datasheetInputs(result.device), frequency: result.frequency })) host.setByReader(name, value);
    }
    this.edited = true;
  }

  useFile(): void {
    if (!this.edited) return;
    this.edited = false;
    this.host.forgetReaderInput([...DATASHEET_INPUTS, 'z0']);
  }

  reset(): void {
    this.edited = false;
    this.files.forgetReaderFile();
    this.host.invalidate();
  }

  async load(): Promise<void> {
    if (this.edited && !this.files.hasOffer) return;
    const file = await this.files.load();
    if (file?.byReader && file !== this.adopted) this.adopt(file);
  }

  async analyze(request: AnalysisRequest): Promise<NoiseCirclesResult> {
    const { file, host } = this;
    const { z0 } = host;
    if (!file) return { frequency: host.frequency, ...(await call('analyze', datasheetDevice(host), request)) };

    const { name, stored, summary } = file;
    const { frequency = summary.defaultFrequency } = host;
    const analysis = await call('analyzeAt', stored, { frequency, z0 }, request);
    if (this.sweep?.file !== file || this.sweep.z0 !== z0) this.sweep = { file, z0, data: await call('sweepDevice', stored, { z0 }) };
    const { range, noiseRange, warnings } = summary;
    return { ...analysis, frequency, file: { name, range, noiseRange, warnings, sweep: this.sweep.data } };
  }

  /** The author's choices were for another device, so they give way. The reader's own stay. */
  private adopt(file: LoadedNetwork): void {
    const { host } = this;
    const { range, noiseRange = range } = file.summary;
    this.adopted = file;
    this.useFile();
    for (const name of ['label', ...LEVEL_INPUTS, ...TERMINATION_INPUTS]) if (!host.isFromReader(name)) host.setByReader(name, undefined);

    const { frequency } = host;
    const chosenByReader = host.isFromReader('frequency');
    const [low, high] = chosenByReader ? range : noiseRange;
    if (frequency !== undefined && (frequency < low || frequency > high)) {
      host.setByReader('frequency', undefined);
      if (chosenByReader) this.displacedFrequency = frequency;
    }
    host.emitChange('file', file.name);
  }
}

function checkTwoPort({ ports }: NetworkSummary): void {
  if (ports !== 2) throw new InputError('wrong-port-count', `This is a ${ports}-port. Noise circles need a two-port, such as a transistor’s .s2p file.`);
}
