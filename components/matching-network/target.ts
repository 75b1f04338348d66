import { html, nothing, type TemplateResult } from 'lit';
import { InputError } from '../../core/errors.js';
import type { MatchRequest } from '../../core/requests/match-design.js';
import { conjugate, fromPolar, magnitude, type Complex } from '../../core/values/complex.js';
import { formatNumber, formatQuantity } from '../../core/values/format.js';
import { LARGEST_GAMMA, impedanceToGamma } from '../../core/values/reflection.js';
import { button } from '../shared/input/fields.js';
import type { LoadedNetwork } from '../shared/input/load-network.js';
import { NetworkSource } from '../shared/input/network-source.js';
import { isTerminationSource, Links, type Terminations } from '../shared/element/links.js';
import type { MatchingNetwork } from './matching-network.js';

const VALUE_INPUTS = ['gamma', 'impedance', 'load', 'loadGamma'] as const;
/** What a bare tag shows: the source of Gonzalez's example 4.3.1. */
const EXAMPLE = fromPolar(0.475, 166);

/** Decides what the network is to present: a value, a load's file, or a linked element's termination. */
export class Target {
  readonly files: NetworkSource;
  readonly links: Links;
  /** Whichever of these is in use. */
  file?: LoadedNetwork;
  leader?: Terminations;
  private adopted?: LoadedNetwork;

  constructor(private readonly host: MatchingNetwork) {
    this.files = new NetworkSource(
      host,
      () => host.invalidate(),
      () => host.requestUpdate(),
    );
    this.links = new Links(host, () => (this.isLinked ? [host.for as string] : []));
  }

  /** Whether the reader thinks of a load to match, and not of a reflection to present. */
  get fromLoad(): boolean {
    return this.file !== undefined || this.host.hasInput('load', 'loadGamma');
  }

  /** What is on the schematic's two ports. */
  get ends(): [string, string] {
    const { host } = this;
    const ends: [string, string] = [
      formatQuantity(host.result?.z0 ?? 50, 'Ω'),
      this.fromLoad ? 'load' : host.port === 'output' ? `${this.symbol} →` : `← ${this.symbol}`,
    ];
    return host.port === 'output' ? [ends[1], ends[0]] : ends;
  }

  get symbol(): string {
    return this.leader ? (this.host.port === 'input' ? 'Γ_s' : 'Γ_L') : 'Γ';
  }

  get request(): Pick<MatchRequest, 'gamma' | 'fromLoad' | 'frequency' | 'z0'> {
    const { host, file, leader, fromLoad } = this;
    const z0 = leader?.z0 ?? host.z0 ?? 50;
    if (file) return { fromLoad, z0, frequency: host.frequency ?? file.summary.defaultFrequency };
    if (!leader) return { fromLoad, z0, frequency: host.frequency ?? 1e9, gamma: this.given(z0) };
    const frequency = leader.frequency ?? host.frequency;
    if (frequency === undefined)
      throw new InputError('missing-value', 'What it follows has no frequency, so give one here.', {
        field: 'frequency',
      });
    return { fromLoad, z0, frequency, gamma: leader[host.port].gamma };
  }

  private get isLinked(): boolean {
    return this.host.for !== undefined && !this.files.hasReaderFile;
  }

  async load(): Promise<void> {
    const { host, files, links } = this;
    links.watch();
    const file = await files.load(1);
    if (file?.byReader && (file.whole ?? file) !== this.adopted) this.adopt(file);
    // The reader's values come after their file, and that after the page's values.
    this.file =
      VALUE_INPUTS.some((name) => host.hasInput(name) && (host.isFromReader(name) || !file?.byReader)) || this.isLinked
        ? undefined
        : file;
    if (!this.isLinked) this.leader = undefined;
    else
      this.leader = (await links.follow(host.for as string, isTerminationSource, 'a <noise-circles>')).asTerminations();
  }

  renderButtons(): TemplateResult {
    const { host, files } = this;
    const reset = (): void => {
      files.closeReaderFile();
      host.hidePageInput([]);
      host.restoreReaderInput();
      host.emitChange('reset');
    };
    return html`${button('Reset', reset, { description: 'Reset: forget what you entered', unavailable: host.readerInput.size === 0 && !files.hasReaderFile })}
    ${this.isLinked ? nothing : host.intake.picker('Open a load…')}`;
  }

  private given(z0: number): Complex {
    const field = VALUE_INPUTS.find((name) => this.host[name]);
    if (!field) return EXAMPLE;
    const value = this.host[field] as Complex;
    const isImpedance = field === 'impedance' || field === 'load';
    if (isImpedance && !(value.re > 0))
      throw new InputError('not-passive', 'A match needs a resistance above 0 Ω.', { field });
    const gamma = isImpedance ? impedanceToGamma(value, z0) : value;
    if (magnitude(gamma) > LARGEST_GAMMA)
      throw new InputError(
        'not-passive',
        `|Γ| is ${formatNumber(magnitude(gamma), 4)}, but must be below 1 for a passive network to match it.`,
        { field },
      );
    return this.fromLoad ? conjugate(gamma) : gamma;
  }

  /** The author's network was for another load, so it gives way. So does a frequency that the file does not reach. */
  private adopt(file: LoadedNetwork): void {
    const { host } = this;
    const { frequency = NaN } = host;
    const [low, high] = file.summary.range;
    this.adopted = file.whole ?? file;
    host.restoreReaderInput(undefined, [...VALUE_INPUTS]);
    host.hidePageInput(['label', 'parts']);
    if (!(frequency >= low && frequency <= high)) host.setByReader('frequency', file.summary.defaultFrequency);
    host.emitChange('file', file.name);
  }
}
