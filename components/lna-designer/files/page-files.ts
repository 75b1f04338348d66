import { InputError, toProblem } from '../../../core/errors.js';
import { datasheetDevice, hasDatasheetValues } from '../../shared/circles/datasheet.js';
import { fromAddress, fromData, type Provenance } from '../../shared/input/load-network.js';
import { inlineScripts } from '../../shared/input/network-source.js';
import type { Host } from '../inputs/host.js';
import { datasheetFile } from './datasheet-file.js';
import { checkFileCount, loadFile, type DesignFile } from './design-file.js';
import { EXAMPLE } from './example.js';

export type PageFilesHost = Element &
  Parameters<typeof datasheetDevice>[0] &
  Host<'src' | 'network' | 'compare' | 'inputProblem' | 'pageValue'>;

/** A file that the page gives. Two with the same key are the same file. */
interface Source {
  key: unknown;
  provenance: Provenance;
  passive: boolean;
}

/** The files that the page gives, in attributes and in children. Each is loaded once. */
export class PageFiles {
  private loading = new Map<unknown, Promise<DesignFile>>();

  constructor(private readonly host: PageFilesHost) {}

  /** The transistors come first, and there is at least one. */
  load(): Promise<DesignFile[]> {
    const sources = this.sources();
    const known = this.loading;
    this.loading = new Map();
    const files = sources.map((source) => {
      const file = known.get(source.key) ?? this.start(source);
      this.loading.set(source.key, file);
      return file;
    });
    return Promise.all(files);
  }

  /** For a `network` that the page has set again, which may have changed in place. */
  forgetNetwork(): void {
    this.loading.delete(this.host.network);
  }

  private start({ key, provenance, passive }: Source): Promise<DesignFile> {
    return loadFile(provenance, passive).catch((error: unknown) => {
      // The file is not at fault if a piece of the program did not download, so the next load tries it again.
      if (toProblem(error).code === 'not-loaded') this.loading.delete(key);
      throw error;
    });
  }

  private sources(): Source[] {
    const { network, src, compare = '' } = this.host;
    const addresses = [...(src ? [src] : []), ...(compare.match(/\S+/g) ?? [])];
    const scripts = inlineScripts(this.host);
    checkFileCount(addresses.length + scripts.length);

    const inline = scripts.map(scriptSource);
    const transistors = [...addresses.map(addressSource), ...inline.filter(({ passive }) => !passive)];
    if (network) transistors.unshift({ key: network, provenance: fromData('network', network), passive: false });
    if (transistors.length === 0) transistors.push(this.datasheetSource() ?? EXAMPLE_SOURCE);
    return [...transistors, ...inline.filter(({ passive }) => passive)];
  }

  /** The values hold at the page's frequency only, whatever band the reader then asks for. */
  private datasheetSource(): Source | undefined {
    const { host } = this;
    if (!hasDatasheetValues(host)) return undefined;
    if (host.inputProblem) throw new InputError('bad-value', host.inputProblem.message, host.inputProblem);
    const frequency = host.pageValue('frequency') as number | undefined;
    if (frequency === undefined)
      throw new InputError('missing-value', 'Datasheet values need the attribute frequency.');
    return textSource('The datasheet values', datasheetFile(datasheetDevice(host), frequency), 'Datasheet values');
  }
}

const EXAMPLE_SOURCE = textSource('The example', EXAMPLE, 'Example pHEMT');

function textSource(origin: string, text: string, name?: string, passive = false): Source {
  return { key: `${passive} ${name} ${text}`, provenance: fromData(origin, text, name), passive };
}

function scriptSource({ textContent, dataset }: HTMLElement): Source {
  return textSource(dataset.name ?? 'The inline data', textContent ?? '', dataset.name, 'passive' in dataset);
}

function addressSource(address: string): Source {
  return { key: address, provenance: fromAddress(address), passive: false };
}
