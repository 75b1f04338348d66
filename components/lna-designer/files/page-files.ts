import { InputError } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import { datasheetDevice, hasDatasheetValues, type Datasheet } from '../../shared/circles/datasheet.js';
import { fromAddress, fromData, isNotLoaded, type Provenance } from '../../shared/input/load-network.js';
import { inlineScripts } from '../../shared/input/network-source.js';
import type { Host } from '../inputs/host.js';
import { datasheetFile } from './datasheet-file.js';
import { checkFileCount, loadFile, type DesignFile } from './design-file.js';
import { EXAMPLE } from './example.js';
import { gatherTransistors, type Loading } from './gather-transistors.js';

export type PageFilesHost = Element & Datasheet & Host<'src' | 'network' | 'compare' | 'inputProblem' | 'pageValue'>;

/** A file that the page gives. Two with the same key are the same file. */
interface Source {
  key: unknown;
  provenance: Provenance;
  passive: boolean;
}

/** The files that the page gives, in attributes and in children. Each is loaded once. */
export class PageFiles {
  private loads = new Map<unknown, Loading>();
  /** The last answer, and the loads that it was made from. */
  private gathered?: { loads: Loading[]; files: Promise<DesignFile[]> };

  constructor(private readonly host: PageFilesHost) {}

  /** The transistors come first, and there is at least one. */
  async load(): Promise<DesignFile[]> {
    const sources = this.sources();
    const known = this.loads;
    this.loads = new Map(sources.map((source) => [source.key, known.get(source.key) ?? start(source)]));
    const loads = sources.map(({ key }) => this.loads.get(key) as Loading);
    if (!this.gathered || !isSameList(loads, this.gathered.loads))
      this.gathered = { loads, files: gather(sources, loads) };
    try {
      return await this.gathered.files;
    } catch (error) {
      // No file is at fault if a piece of the program did not download, so the next load tries them again.
      if (isNotLoaded(error)) this.loads.clear();
      throw error;
    }
  }

  /** For a `network` that the page has set again, which may have changed in place. */
  forgetNetwork(): void {
    this.loads.delete(this.host.network);
  }

  private sources(): Source[] {
    const { network, src, compare = '' } = this.host;
    const addresses = [...(src ? [src] : []), ...(compare.match(/\S+/g) ?? [])];
    const scripts = inlineScripts(this.host).filter(({ dataset }) => !('measured' in dataset));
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

function start({ provenance, passive }: Source): Loading {
  return { provenance, file: loadFile(provenance, passive) };
}

async function gather(sources: Source[], loads: Loading[]): Promise<DesignFile[]> {
  const transistors = loads.filter((_, index) => !sources[index].passive);
  const passives = loads.filter((_, index) => sources[index].passive).map(({ file }) => file);
  const room = LIMITS.designFiles - passives.length;
  const groups = await Promise.all([gatherTransistors(transistors, room), Promise.all(passives)]);
  return groups.flat();
}

function isSameList(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

function textSource(origin: string, text: string, name?: string, passive = false): Source {
  return { key: `${passive} ${name} ${text}`, provenance: fromData(origin, text, name), passive };
}

function scriptSource({ textContent, dataset }: HTMLElement): Source {
  return textSource(dataset.name ?? 'The inline data', textContent ?? '', dataset.name, 'passive' in dataset);
}

function addressSource(address: string): Source {
  return { key: address, provenance: fromAddress(address), passive: false };
}
