import type { ReactiveController } from 'lit';
import { InputError, toProblem, type Problem } from '../../../core/errors.js';
import { checkFileSize } from '../../../core/limits.js';
import type { Network } from '../../../core/networks/network.js';
import type { NetworkSummary } from '../../../core/workbench/summary.js';
import { call, StoredNetwork } from '../../../worker/client.js';
import type { NetworkContent } from '../../../worker/host.js';
import type { Codec } from './codecs.js';
import { fetchFile } from './fetch-file.js';
import type { InputElement } from './input-element.js';

export interface LoadedNetwork {
  stored: StoredNetwork;
  summary: NetworkSummary;
  /** The file's name, if it has one. */
  name?: string;
  /** The absolute address, if it came from `src`. */
  url?: string;
  byReader: boolean;
}

type Host = InputElement & { src?: string; network?: Network | string };

export const networkCodec: Codec<Network | string> = { read: (raw) => raw as Network | string, write: () => '' };

/** Loads an element's network from the reader's file, `network`, `src` or an inline script, in that order. */
export class NetworkSource implements ReactiveController {
  /** The network that was loaded last. */
  current?: LoadedNetwork;

  /** Why the reader's last file could not be used, until they move on. */
  refusal?: Problem;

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
    private readonly check?: (summary: NetworkSummary) => void,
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
    return (this.offered ?? this.fromReader ?? this.refusal ?? this.host.src ?? this.host.network ?? this.inlineText) !== undefined;
  }

  get hasReaderFile(): boolean {
    return this.fromReader !== undefined;
  }

  /** Goes back to the page's network. */
  closeReaderFile(): void {
    this.offered = this.fromReader = this.refusal = undefined;
    this.changed();
  }

  /** Undefined if no network was given. */
  async load(): Promise<LoadedNetwork | undefined> {
    const { offered } = this;
    const load = ++this.loads;
    if (offered !== undefined) {
      const opening = this.open(typeof offered === 'string' ? 'The pasted text' : offered.name, () => contentOf(offered), { byReader: true });
      const outcome = await opening.then((fromReader) => ({ fromReader }), (error: unknown) => ({ refusal: toProblem(error) }));
      if (this.offered === offered) Object.assign(this, outcome, { offered: undefined });
    }
    let loaded: LoadedNetwork | undefined;
    try {
      return (loaded = this.fromReader ?? (await this.loadFromPage()));
    } finally {
      // A slow load may end after the one that replaced it.
      if (load === this.loads && loaded !== this.current) {
        this.current?.stored.release();
        this.current = loaded;
      }
    }
  }

  private get inlineText(): string | undefined {
    return this.host.querySelector(':scope > script[type="text/touchstone" i]')?.textContent ?? undefined;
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
      const loading = src === undefined ? this.open(network ? 'network' : 'The inline data', () => contentOf(key), { byReader: false }) : this.download(src, abort.signal);
      this.fromPage = { key, loading, abort };
    }
    return this.fromPage?.loading;
  }

  private download(src: string, signal: AbortSignal): Promise<LoadedNetwork> {
    const url = URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI) : undefined;
    const name = url && /^(data|blob):$/.test(url.protocol) ? undefined : fileName(url?.pathname ?? src);
    return this.open(name === undefined ? 'src' : src, async () => ({ touchstone: await fetchFile(src, signal), name }), { url: url?.href, byReader: false });
  }

  private async open(origin: string, read: () => Promise<NetworkContent>, details: { url?: string; byReader: boolean }): Promise<LoadedNetwork> {
    let stored: StoredNetwork | undefined;
    this.opening++;
    this.onLoading();
    try {
      const content = await read();
      stored = new StoredNetwork(content);
      const summary = await call('summarize', stored);
      this.check?.(summary);
      return { stored, summary, name: 'name' in content ? content.name : undefined, ...details };
    } catch (error) {
      stored?.release();
      if (!(error instanceof InputError)) throw error;
      const separator = error.line ? ', l' : `: ${error.message[0]}`;
      throw new InputError(error.code, origin + separator + error.message.slice(1), { line: error.line });
    } finally {
      this.opening--;
    }
  }
}

function fileName(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

async function contentOf(given: File | Network | string): Promise<NetworkContent> {
  if (typeof given === 'string') return { touchstone: given };
  if (!(given instanceof File)) return { network: copyOf(given) };
  checkFileSize(given.size);
  const bytes = await given.arrayBuffer().catch(() => {
    throw new InputError('load-failed', 'It could not be read. If it is a folder, choose a file inside it.');
  });
  return { touchstone: new Uint8Array(bytes), name: given.name };
}

/** A plain copy: the page may go on to change its own, and a framework's proxy cannot be sent to a worker. */
function copyOf({ ports, frequencies, s, z0, noise, warnings }: Network): Network {
  const numbers = (values: ArrayLike<number> | undefined): Float64Array => new Float64Array(values ?? []);
  return {
    ports,
    frequencies: numbers(frequencies),
    s: numbers(s),
    z0: Array.from(z0 ?? []),
    noise: noise && { frequencies: numbers(noise.frequencies), fminDb: numbers(noise.fminDb), gammaOpt: numbers(noise.gammaOpt), rnOhms: numbers(noise.rnOhms), z0: noise.z0 },
    warnings: Array.from(warnings ?? [], (warning) => ({ ...warning })),
  };
}
