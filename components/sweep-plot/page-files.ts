import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { InputError } from '../../core/errors.js';
import type { Network } from '../../core/networks/network.js';
import { fromAddress, fromData, type Provenance } from '../shared/input/load-network.js';
import { inlineScripts } from '../shared/input/page-network.js';
import { addressesIn } from './codecs.js';
import { latest, MOST_FILES, openFile, release, TOO_MANY_FILES, type SweepFile } from './sweep-file.js';

interface FilesHost extends HTMLElement, ReactiveControllerHost {
  src?: string;
  network?: Network | string | (Network | string)[];
}

/** A file that the page names. It is opened again only if its key changes. */
interface Named {
  key: unknown;
  provenance(signal: AbortSignal): Provenance;
}

/** The files of an element's `network`, `src` or inline scripts. */
export class PageFiles implements ReactiveController {
  private opened = new Map<unknown, { file: Promise<SweepFile>; abort: AbortController }>();
  private readonly children = new MutationObserver(() => this.changed());

  /** `changed` is also called when the element's children change. */
  constructor(
    private readonly host: FilesHost,
    private readonly changed: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.children.observe(this.host, { childList: true, characterData: true, subtree: true });
  }

  hostDisconnected(): void {
    this.children.disconnect();
    for (const { file } of this.opened.values()) release(file);
  }

  /** The host calls this for each input that changes. */
  inputChanged(name: string): void {
    // A network that is set again may have been changed in place.
    if (name === 'network') this.close((key) => typeof key !== 'string');
  }

  get isGiven(): boolean {
    return this.named().length > 0;
  }

  async load(): Promise<SweepFile[]> {
    const named = this.named();
    if (named.length > MOST_FILES) throw new InputError('too-large', TOO_MANY_FILES);
    const keys = new Set(named.map(({ key }) => key));
    this.close((key) => !keys.has(key));
    return Promise.all(named.map((each) => this.open(each)));
  }

  private async open({ key, provenance }: Named): Promise<SweepFile> {
    let entry = this.opened.get(key);
    if (!entry) {
      const abort = new AbortController();
      entry = { file: openFile(provenance(abort.signal), key), abort };
      this.opened.set(key, entry);
    }
    const file = await latest(await entry.file);
    if (file.problem?.code === 'not-loaded' && this.opened.get(key) === entry) this.opened.delete(key);
    return file;
  }

  private close(isUnwanted: (key: unknown) => boolean): void {
    for (const [key, { file, abort }] of this.opened) {
      if (!isUnwanted(key)) continue;
      abort.abort();
      release(file);
      this.opened.delete(key);
    }
  }

  private named(): Named[] {
    const { src, network } = this.host;
    if (network !== undefined)
      return [network].flat().map((data) => ({ key: data, provenance: () => fromData('network', data) }));
    if (src !== undefined)
      return addressesIn(src).map((address) => ({
        key: address,
        provenance: (signal) => fromAddress(address, signal),
      }));
    return inlineScripts(this.host).map(({ textContent: text, dataset: { name } }) => ({
      key: `${name}\n${text}`,
      provenance: () => fromData(name ?? 'The inline data', text ?? '', name),
    }));
  }
}
