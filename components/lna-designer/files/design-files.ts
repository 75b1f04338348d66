import type { ReactiveController } from 'lit';
import type { LoadedNetwork } from '../../shared/input/load-network.js';
import { inlineScripts } from '../../shared/input/network-source.js';
import { narrowed, type PortHost } from '../../shared/input/ports.js';
import type { Host } from '../inputs/host.js';
import { restorePageFiles, type ChoicesHost } from './device-choices.js';
import { allFiles, type DesignFile, type FileSet } from './design-file.js';
import { PageFiles, type PageFilesHost } from './page-files.js';

type FilesHost = PageFilesHost &
  PortHost &
  ChoicesHost &
  Host<'files' | 'addController' | 'inputChanged' | 'invalidate'>;

const PAGE_FILE_INPUTS = ['src', 'network', 'compare'];

/** The files in use: the reader's if there are any, and otherwise the page's. Each is cut down to two ports. */
export class DesignFiles implements FileSet, ReactiveController {
  transistors: DesignFile[] = [];
  passives: DesignFile[] = [];
  /** The file with the most ports, before it was cut down. */
  largest?: LoadedNetwork;
  isLoading = false;

  private readonly pageFiles: PageFiles;
  private readonly children = new MutationObserver(() => this.childrenChanged());
  private seenScripts?: string;

  constructor(private readonly host: FilesHost) {
    this.pageFiles = new PageFiles(host);
    host.addController(this);
  }

  hostConnected(): void {
    this.children.observe(this.host, { childList: true, characterData: true, subtree: true });
    this.seenScripts = this.scriptsText;
    this.host.invalidate();
  }

  hostDisconnected(): void {
    this.children.disconnect();
    for (const { stored } of allFiles(this)) stored.release();
  }

  /** The host calls this for each input that changes. A new file of the page's takes the place of the reader's. */
  inputChanged(name: string): void {
    if (!PAGE_FILE_INPUTS.includes(name)) return;
    if (name === 'network') this.pageFiles.forgetNetwork();
    restorePageFiles(this.host);
  }

  /** `opened` resolves when the files that the reader has given so far are read. */
  async load(opened: Promise<void>): Promise<void> {
    this.isLoading = true;
    try {
      await opened;
      const readerFiles = this.host.files;
      const given = readerFiles ?? (await this.pageFiles.load());
      this.largest = given.map((file) => file.whole ?? file).sort((a, b) => b.summary.ports - a.summary.ports)[0];
      const twoPorts = await Promise.all(given.map((file) => narrowed(file, 2, this.host)));
      // A slow load may end after the one that replaced it.
      if (readerFiles !== this.host.files) return;
      this.transistors = twoPorts.filter(({ passive }) => !passive);
      this.passives = twoPorts.filter(({ passive }) => passive);
    } finally {
      this.isLoading = false;
    }
  }

  private get scriptsText(): string {
    return inlineScripts(this.host)
      .map(({ outerHTML }) => outerHTML)
      .join();
  }

  /** Inline files have no input of their own, so a change in them counts as one in `compare`. */
  private childrenChanged(): void {
    const before = this.seenScripts;
    this.seenScripts = this.scriptsText;
    if (this.seenScripts !== before) this.host.inputChanged('compare');
  }
}
