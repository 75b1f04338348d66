import { LARGEST_DB } from '../../core/limits.js';
import type { Network } from '../../core/networks/network.js';
import type { PortEnding } from '../../core/networks/select-ports.js';
import { ChildElement } from '../shared/element/child-element.js';
import { flag, quantity, text } from '../shared/input/codecs.js';
import { input } from '../shared/input/input-element.js';
import { networkCodec, NetworkSource } from '../shared/input/network-source.js';
import { endingCodec, portsCodec } from '../shared/input/ports.js';

export type StageKind = 'gain' | 'loss' | 'file' | 'link';

export type StageInputName =
  | 'name'
  | 'gain'
  | 'loss'
  | 'for'
  | 'frequency'
  | 'nf'
  | 'noiseTemperature'
  | 'temperature'
  | 'iip3'
  | 'oip3'
  | 'ip1db'
  | 'op1db'
  | 'p1db';

const LEVELS = { atLeast: -LARGEST_DB, atMost: LARGEST_DB };

/**
 * @summary One stage of a `<friis-cascade>`: a gain with its noise, a loss, a Touchstone file, or a link to
 * another element.
 * @tagname friis-stage
 *
 * @event lna-input - The reader is typing in its row. `detail` is `{ name, value }`, the property and its new value.
 * @event lna-change - The reader committed a change to it. `detail` is as for `lna-input`.
 */
export class FriisStage extends ChildElement {
  /** Its name. */
  @input(text) name?: string;

  /** Its available gain in dB, which may be negative. It needs `nf` or `noise-temperature`. */
  @input(quantity('dB', LEVELS), { group: 'kind' }) gain?: number;
  /** Its loss in dB. Unless it has `nf` or `noise-temperature`, it is a passive part at `temperature`. */
  @input(quantity('dB', { ...LEVELS, atLeast: 0 }), { group: 'kind' }) loss?: number;
  /** The address of a two-port Touchstone file. A `<script type="text/touchstone">` child serves too. */
  @input(text, { group: 'kind' }) src?: string;
  /** A two-port `Network`, or Touchstone text, in place of `src`. */
  @input(networkCodec, { group: 'kind', attribute: false }) network?: Network | string;
  /** For a file with more than two ports: the input and the output, such as `1 3`. By default `1 2`. */
  @input(portsCodec) ports?: number[];
  /** What is on such a file's other ports: `matched`, `shorted` or `open`. */
  @input(endingCodec) otherPorts!: PortEnding;
  /** The id of a `<noise-circles>`, `<lna-designer>` or other `<friis-cascade>`, whose gain and noise it follows. */
  @input(text, { group: 'kind' }) for?: string;
  /** The frequency at which its file is read. By default the cascade's. */
  @input(quantity('Hz', { atLeast: 0 })) frequency?: number;

  /** Its noise figure in dB; single-sideband for a mixer. It overrides a file's or a link's. */
  @input(quantity('dB', { ...LEVELS, atLeast: 0 }), { group: 'noise' }) nf?: number;
  /** Its effective input noise temperature, in place of `nf`. */
  @input(quantity('K', { atLeast: 0 }), { group: 'noise' }) noiseTemperature?: number;
  /** The physical temperature of a passive part. By default 290 K. */
  @input(quantity('K', { atLeast: 0 }), { group: 'noise' }) temperature?: number;

  /** Its third-order intercept at the input, in dBm. */
  @input(quantity('dBm', LEVELS), { group: 'ip3' }) iip3?: number;
  /** Its third-order intercept at the output, in place of `iip3`. */
  @input(quantity('dBm', LEVELS), { group: 'ip3' }) oip3?: number;
  /** Its 1 dB compression point at the input, in dBm. */
  @input(quantity('dBm', LEVELS), { group: 'p1db' }) ip1db?: number;
  /** Its 1 dB compression point at the output, in place of `ip1db`. */
  @input(quantity('dBm', LEVELS), { group: 'p1db' }) op1db?: number;
  /** The same as `op1db`, as amplifiers' datasheets mean it. A mixer's is mostly `ip1db`. */
  @input(quantity('dBm', LEVELS), { group: 'p1db' }) p1db?: number;

  /** Counts it as a plain wire. */
  @input(flag) bypassed!: boolean;
  /** Keeps it at its place in the best order. */
  @input(flag) pinned!: boolean;

  /** @internal */
  readonly tag = 'friis-stage';
  /** @internal */
  readonly source = new NetworkSource(
    this,
    () => this.owner?.invalidate(),
    () => this.owner?.requestUpdate(),
  );

  /** @internal */
  get kind(): StageKind {
    if (this.hasInput('for')) return 'link';
    if (this.hasInput('loss')) return 'loss';
    return !this.hasInput('gain') && this.source.isGiven ? 'file' : 'gain';
  }

  /** @internal */
  override inputChanged(name: string): void {
    this.source.inputChanged(name);
    super.inputChanged(name);
  }
}
