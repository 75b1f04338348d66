import type { ReactiveController } from 'lit';
import { toProblem, type Problem } from '../../../core/errors.js';
import type { Network } from '../../../core/networks/network.js';
import type { Codec } from './codecs.js';
import type { InputElement } from './input-element.js';
import {
  fromAddress,
  fromData,
  fromReader,
  loadNetwork,
  type LoadedNetwork,
  type NetworkCheck,
  type Provenance,
} from './load-network.js';
import { narrowed, type PortHost } from './ports.js';

type Host = InputElement & { src?: string; network?: Network | string };

export const networkCodec: Codec<Network | string> = { read: (raw) => raw as Network | string, write: () => '' };

export function inlineScripts(element: Element): HTMLElement[] {
  return [...element.querySelectorAll<HTMLElement>(':scope > script[type="text/touchstone" i]')];
}

/** Loads an element's network from the reader's file, `network`, `src` or an inline script, in that order. */
export class NetworkSource implements ReactiveController {
  /** The network that was loaded last. */
  current?: LoadedNetwork;

  /** Why the reader's last file could not be used, until they move on. */
  refusal?: Problem;

  /** How many ports the last file has, which is known even where the choice among them is at fault. */
  portCount?: number;

  private offered?: File | string;
  private opening = 0;
  private loads = 0;
  private seenInline?: string;
  private fromReader?: LoadedNetwork;
  private fromPage?: { key: unknown; loading: Promise<LoadedNetwork>; abort: AbortController };
  private readonly children = new MutationObserver(() => this.inlineChanged());

  /** `changed` asks for another `load`, `onLoading` lets the element say that it waits, and `check` refuses a network that the element cannot use. */
  constructor(
    private readonly host: Host,
    private readonly changed: () => void,
    private readonly onLoading: () => void,
    private readonly check?: NetworkCheck,
  ) {
    host.addController(this);
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.dismiss());
  }

  hostConnected(): void {
    this.children.observe(this.host, { childList: true, characterData: true, subtree: true });
    this.inlineChanged();
  }

  hostDisconnected(): void {
    this.children.disconnect();
    this.current?.stored.release();
  }

  /** The host calls this for each input that changes. */
  inputChanged(name: string): void {
    if (name !== 'src' && name !== 'network') return;
    this.closeReaderFile();
    this.abandon();
  }

  /** Takes the reader's file, or pasted text. If it cannot be used, `refusal` says why and the previous network stays. */
  offer(file: File | string): void {
    this.offered = file;
    this.refusal = undefined;
    if (this.opening > 0) this.abandon();
    this.changed();
  }

  get hasOffer(): boolean {
    return this.offered !== undefined;
  }

  get isLoading(): boolean {
    return this.opening > 0;
  }

  dismiss(): void {
    if (this.refusal) this.changed();
    this.refusal = undefined;
  }

  /** Whether there is any network to load, be it good or bad. */
  get isGiven(): boolean {
    return (
      (this.offered ?? this.fromReader ?? this.refusal ?? this.host.src ?? this.host.network ?? this.inlineText) !==
      undefined
    );
  }

  get hasReaderFile(): boolean {
    return this.fromReader !== undefined;
  }

  /** Goes back to the page's network. */
  closeReaderFile(): void {
    this.offered = this.fromReader = this.refusal = this.portCount = undefined;
    this.changed();
  }

  /** Undefined if no network was given. With `needed`, a file with more ports is cut down to that many. */
  async load(needed?: number): Promise<LoadedNetwork | undefined> {
    const { offered } = this;
    const load = ++this.loads;
    if (offered !== undefined) {
      const opening = this.open(fromReader(offered));
      const outcome = await opening.then(
        (file) => ({ fromReader: file }),
        (error: unknown) => ({ refusal: toProblem(error) }),
      );
      if (this.offered === offered) Object.assign(this, outcome, { offered: undefined });
      // Ports that were chosen for one file mean nothing in another.
      if ('fromReader' in outcome && this.host.hasInput('ports', 'otherPorts'))
        for (const name of ['ports', 'otherPorts']) this.host.setByReader(name, undefined);
    }
    let loaded: LoadedNetwork | undefined;
    try {
      const whole = this.fromReader ?? (await this.loadFromPage());
      this.portCount = whole?.summary.ports;
      return (loaded = whole && needed ? await narrowed(whole, needed, this.host as PortHost) : whole);
    } finally {
      // A slow load may end after the one that replaced it.
      if (load === this.loads && loaded !== this.current) {
        this.current?.stored.release();
        this.current = loaded;
      }
    }
  }

  private get inlineText(): string | undefined {
    return inlineScripts(this.host)[0]?.textContent ?? undefined;
  }

  private inlineChanged(): void {
    const { src, network } = this.host;
    const isNew = this.inlineText !== this.seenInline;
    this.seenInline = this.inlineText;
    if (isNew && src === undefined && network === undefined) this.host.inputChanged('network');
  }

  /** So that a slow download does not hold up what replaces it. */
  private abandon(): void {
    this.fromPage?.abort.abort();
    this.fromPage = undefined;
  }

  private loadFromPage(): Promise<LoadedNetwork> | undefined {
    const { src, network } = this.host;
    const key = network ?? src ?? this.inlineText;
    if (key === undefined) this.abandon();
    else if (key !== this.fromPage?.key) {
      const abort = new AbortController();
      const name = network ? undefined : inlineScripts(this.host)[0]?.dataset.name;
      const loading = this.open(
        src === undefined
          ? fromData(network ? 'network' : (name ?? 'The inline data'), key, name)
          : fromAddress(src, abort.signal),
      );
      this.fromPage = { key, loading, abort };
    }
    return this.fromPage?.loading;
  }

  private async open(provenance: Provenance): Promise<LoadedNetwork> {
    this.opening++;
    this.onLoading();
    try {
      return await loadNetwork(provenance, this.check);
    } finally {
      this.opening--;
    }
  }
}
