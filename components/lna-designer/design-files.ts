import type { ReactiveController } from 'lit';
import { InputError, toProblem, type Problem } from '../../core/errors.js';
import { checkFileSize, LIMITS } from '../../core/limits.js';
import type { Device } from '../../core/two-ports/device.js';
import { angleDegrees, magnitude, type Complex } from '../../core/values/complex.js';
import { datasheetDevice, hasDatasheetValues } from '../shared/circles/datasheet.js';
import {
  fromAddress,
  fromData,
  fromReader,
  type LoadedNetwork,
  type Provenance,
} from '../shared/input/load-network.js';
import { inlineScripts } from '../shared/input/network-source.js';
import { narrowed } from '../shared/input/ports.js';
import { loadFile, type DesignFile } from './design-file.js';
import { EXAMPLE } from './example.js';
import type { LnaDesigner } from './lna-designer.js';
import { CIRCUIT_INPUTS } from './request.js';
import { openDesign } from './saved-design.js';

/** The choices that an author makes for one device. */
const AUTHORS = ['gammaS', 'gammaL', 'stabilizer', 'sourceInductance', ...CIRCUIT_INPUTS];

/** The designer's files: transistors, and passive parts. The reader's list is an input, so that undo covers it. */
export class DesignFiles implements ReactiveController {
  /** Why the reader's last file could not be used, until they move on. */
  refusal?: Problem;
  isLoading = false;
  /** The file with the most ports. */
  largest?: LoadedNetwork;
  private files: DesignFile[] = [];
  private fromPage = new Map<unknown, Promise<DesignFile>>();
  private opening: Promise<void> = Promise.resolve();
  private readonly children = new MutationObserver(() => this.childrenChanged());
  private seenScripts?: string;

  constructor(private readonly host: LnaDesigner) {
    host.addController(this);
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.dismiss());
  }

  hostConnected(): void {
    this.children.observe(this.host, { childList: true, characterData: true, subtree: true });
    this.seenScripts = this.scriptsText;
    this.host.invalidate();
  }

  hostDisconnected(): void {
    this.children.disconnect();
    for (const { stored } of this.files) stored.release();
  }

  get transistors(): DesignFile[] {
    return this.files.filter(({ passive }) => !passive);
  }

  get passives(): DesignFile[] {
    return this.files.filter(({ passive }) => passive);
  }

  /** In the order that the worker takes them. */
  get all(): DesignFile[] {
    return [...this.transistors, ...this.passives];
  }

  /** The page's band, while the reader's file has set it aside. */
  get displacedBand(): [number, number] | undefined {
    const { host } = this;
    const frequency = host.pageValue('frequency') as number | undefined;
    return host.files && !host.hasInput('band', 'frequency')
      ? ((host.pageValue('band') as [number, number] | undefined) ??
          (frequency === undefined ? undefined : [frequency, frequency]))
      : undefined;
  }

  nameOf(index: number, passive = false): string {
    return (
      (passive ? this.passives : this.transistors)[index]?.name ??
      (passive ? `File ${index + 1}` : this.transistors.length > 1 ? `Transistor ${index + 1}` : 'Transistor')
    );
  }

  inputChanged(name: string): void {
    if (!['src', 'network', 'compare'].includes(name)) return;
    this.fromPage.delete(name === 'network' ? this.host.network : undefined);
    const { host } = this;
    // What gave way to the reader's file comes back with the page's.
    if (host.isFromReader('files'))
      host.restoreReaderInput(undefined, [
        'files',
        'transistor',
        ...[...AUTHORS, 'label', 'ports', 'otherPorts', 'band', 'frequency'].filter((each) => !host.hasInput(each)),
      ]);
  }

  dismiss(): void {
    if (this.refusal) this.host.invalidate();
    this.refusal = undefined;
  }

  async load(): Promise<void> {
    this.isLoading = true;
    try {
      await this.opening;
      const { files } = this.host;
      const wholes = files ?? (await Promise.all(this.pageFiles()));
      this.largest = wholes.map((file) => file.whole ?? file).sort((a, b) => b.summary.ports - a.summary.ports)[0];
      const loaded = await Promise.all(wholes.map((file) => narrowed(file, 2, this.host)));
      if (files === this.host.files) this.files = loaded;
    } finally {
      this.isLoading = false;
    }
  }

  /** A saved design, or transistors in place of the present ones. */
  open(given: (File | string)[]): void {
    this.attempt(async () => {
      const [first] = given;
      if (
        !/^\s*\{/.test(
          typeof first === 'string'
            ? first
            : await first
                .slice(0, 100)
                .text()
                .catch(() => ''),
        )
      )
        return this.replace(await this.read(given, false));
      if (typeof first !== 'string') checkFileSize(first.size);
      await openDesign(this.host, typeof first === 'string' ? first : await first.text(), fromReader(first).origin);
    });
  }

  /** More transistors, to compare. */
  add(given: File[]): void {
    this.attempt(async () => this.set([...this.files, ...(await this.read(given, false))]));
  }

  /** `place` puts it in the circuit. */
  addPassive(given: File, place: (index: number) => void): void {
    this.attempt(async () => {
      const index = this.passives.length;
      this.host.setByReader('files', this.checked([...this.files, ...(await this.read([given], true))]));
      place(index);
    });
  }

  remove(index: number): void {
    const { host } = this;
    host.setByReader(
      'transistor',
      host.transistor.map((number) => number && Math.max(number > index ? number - 1 : number, 1)),
    );
    this.set(this.files.filter((file) => file !== this.transistors[index]));
  }

  /** If it fails, `refusal` says why and the design stays as it was. */
  attempt(action: () => Promise<void>): void {
    this.refusal = undefined;
    this.opening = this.opening.then(action).catch((error: unknown) => void (this.refusal = toProblem(error)));
    this.host.invalidate();
  }

  private get scriptsText(): string {
    return inlineScripts(this.host)
      .map(({ outerHTML }) => outerHTML)
      .join();
  }

  private childrenChanged(): void {
    const before = this.seenScripts;
    this.seenScripts = this.scriptsText;
    if (this.seenScripts !== before) this.host.inputChanged('compare');
  }

  private read(given: (File | string)[], passive: boolean): Promise<DesignFile[]> {
    return Promise.all(this.checked(given).map((file) => loadFile(fromReader(file), passive)));
  }

  private checked<Item>(files: Item[]): Item[] {
    if (files.length <= LIMITS.designFiles) return files;
    throw new InputError('too-large', `A design may have ${LIMITS.designFiles} files at most.`);
  }

  private set(files: DesignFile[]): void {
    this.host.setByReader('files', this.checked(files));
    this.host.emitChange('file', files.at(-1)?.name);
  }

  /** The author's choices were for another device, so they give way. The reader's own stay. */
  private replace(transistors: DesignFile[]): void {
    const { host } = this;
    const { range, noiseRange: [low, high] = range } = transistors[0].summary;
    if (!host.hasInput('band', 'frequency')) host.restoreReaderInput(undefined, ['band', 'frequency']);
    const [from, to] = host.band ?? [host.frequency ?? low, host.frequency ?? high];
    const authors = [...AUTHORS, ...(from < low || to > high ? ['band', 'frequency'] : [])];
    for (const name of [
      'label',
      'transistor',
      ...(this.passives.some(({ whole }) => whole) ? [] : ['ports', 'otherPorts']),
      ...authors.filter((each) => !host.isFromReader(each)),
    ])
      host.setByReader(name, undefined);
    this.set([...this.passives, ...transistors]);
  }

  private pageFiles(): Promise<DesignFile>[] {
    const { host } = this;
    const before = this.fromPage;
    this.fromPage = new Map();
    const once = (key: unknown, provenance: () => Provenance, passive = false): Promise<DesignFile> => {
      const loading = before.get(key) ?? loadFile(provenance(), passive);
      this.fromPage.set(key, loading);
      return loading;
    };
    const text = (origin: string, data: string, name?: string, passive = false): Promise<DesignFile> =>
      once(`${passive} ${name} ${data}`, () => fromData(origin, data, name), passive);
    const scripts = inlineScripts(host);
    const { network, src, compare = '' } = host;
    const addresses = [...(src ? [src] : []), ...(compare.match(/\S+/g) ?? [])];
    this.checked([...scripts, ...addresses]);
    const inline = (passive: boolean): Promise<DesignFile>[] =>
      scripts
        .filter(({ dataset }) => 'passive' in dataset === passive)
        .map(({ textContent, dataset }) =>
          text(dataset.name ?? 'The inline data', textContent ?? '', dataset.name, passive),
        );
    const transistors = [
      ...(network ? [once(network, () => fromData('network', network))] : []),
      ...addresses.map((address) => once(address, () => fromAddress(address))),
      ...inline(false),
    ];
    if (transistors.length === 0)
      transistors.push(
        hasDatasheetValues(host)
          ? text('The datasheet values', this.datasheet(), 'Datasheet values')
          : text('The example', EXAMPLE, 'Example pHEMT'),
      );
    return [...transistors, ...inline(true)];
  }

  /** The values hold at the page's frequency only, whatever band the reader then asks for. */
  private datasheet(): string {
    const { host } = this;
    if (host.inputProblem) throw new InputError('bad-value', host.inputProblem.message, host.inputProblem);
    const frequency = host.pageValue('frequency') as number | undefined;
    if (frequency === undefined)
      throw new InputError('missing-value', 'Datasheet values need the attribute frequency.');
    return oneRow(datasheetDevice(host), frequency);
  }
}

function oneRow({ s11, s21, s12, s22, z0, noise }: Device, frequency: number): string {
  const polar = (value: Complex): string => `${magnitude(value)} ${angleDegrees(value)}`;
  const rows = [
    [s11, s21, s12, s22].map(polar).join(' '),
    ...(noise ? [`${noise.fminDb} ${polar(noise.gammaOpt)} ${noise.rnOhms / z0}`] : []),
  ];
  return `# Hz S MA R ${z0}\n${rows.map((row) => `${frequency} ${row}\n`).join('')}`;
}
