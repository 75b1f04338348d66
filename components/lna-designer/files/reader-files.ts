import { toProblem, type Problem } from '../../../core/errors.js';
import { checkFileSize, LIMITS } from '../../../core/limits.js';
import { fromBiasPoint } from '../../shared/input/bias-point.js';
import { fromReader, isNotLoaded } from '../../shared/input/load-network.js';
import type { Host } from '../inputs/host.js';
import { transistorOf } from '../inputs/per-stage.js';
import { BIAS_POINT_INPUTS, carryFacts, filesOfStages, forgetFacts, type FactsHost } from '../inputs/stage-facts.js';
import { allFiles, checkFileCount, loadFile, looksLikeDesign, type DesignFile, type FileSet } from './design-file.js';
import { setAsidePageChoices, type ChoicesHost } from './device-choices.js';
import { gatherTransistors } from './gather-transistors.js';
import type { OpeningHost } from './saved-design.js';

type ReaderFilesHost = ChoicesHost & OpeningHost & FactsHost & Host<'stockKeeper' | 'invalidate' | 'addEventListener'>;

/** Enough of a file to tell a saved design from a network. */
const HEAD_BYTES = 100;

/** What the reader does with files: open, add and remove them. A file that cannot be used changes nothing. */
export class ReaderFiles {
  /** Why the reader's last file could not be used, until they move on. */
  refusal?: Problem;

  private opening: Promise<void> = Promise.resolve();
  /** An action that failed because a piece of the program did not download, and not for any fault of the file. */
  private interrupted?: { action: () => Promise<void>; error: unknown };

  constructor(
    private readonly host: ReaderFilesHost,
    private readonly inUse: Readonly<FileSet>,
    private readonly biasMap: { takes(files: File[], head: string): Promise<boolean> },
    /** Whether the files may be a measurement, in which case the reader is asked. */
    private readonly asks: (given: (File | string)[]) => Promise<boolean>,
  ) {
    for (const type of ['lna-input', 'lna-change']) host.addEventListener(type, () => this.dismissRefusal());
  }

  /** Resolves when all that the reader has given so far is read. It tries an interrupted action again. */
  async finishOpening(): Promise<void> {
    if (this.interrupted) this.enqueue(this.interrupted.action);
    await this.opening;
    if (this.interrupted) throw this.interrupted.error;
  }

  dismissRefusal(): void {
    if (this.refusal) this.host.invalidate();
    this.refusal = undefined;
  }

  /** Opens a saved design, bias points to choose from, parts to stock, or new transistors. A string is pasted text. */
  open(given: (File | string)[]): void {
    this.attempt(async () => {
      const [first] = given;
      const head = await headOf(first);
      if (looksLikeDesign(head)) return this.readDesign(await textOf(first), fromReader(first).origin);
      if (typeof first !== 'string' && (await this.biasMap.takes(given as File[], head))) return;
      if (!(await this.asks(given))) await this.readDevices(given);
    });
  }

  /** Opens files that the reader has said are no measurement. */
  openAsDevices(given: (File | string)[]): void {
    this.attempt(() => this.readDevices(given));
  }

  openDesign(json: string): void {
    this.attempt(() => this.readDesign(json, 'The design'));
  }

  addTransistors(given: File[]): void {
    this.attempt(() => {
      const kept = allFiles(this.inUse);
      return this.readTransistors(given, kept, (added) => this.enter([...kept, ...added]));
    });
  }

  /** Puts another of its file's bias points in a transistor's place. */
  chooseBiasPoint(transistor: DesignFile, biasPoint: number): void {
    this.attempt(async () => {
      const replacement = await loadFile(fromBiasPoint(transistor, biasPoint), false);
      forgetFacts(this.host, this.inUse.transistors.indexOf(transistor), BIAS_POINT_INPUTS);
      this.swap(transistor, replacement);
    });
  }

  /** `place` puts the part in the circuit and tells the page, so that the two make one step to undo. */
  addPassive(given: File, place: (index: number) => void): void {
    this.attempt(async () => {
      const index = this.inUse.passives.length;
      this.set([...allFiles(this.inUse), await loadFile(fromReader(given), true)]);
      place(index);
    });
  }

  /** A stage that used it takes the file before it. */
  removeTransistor(index: number): void {
    const renumbered = (number: number): number => (number > index ? Math.max(number - 1, 1) : number);
    const substitute = index > 0 ? index - 1 : 1;
    carryFacts(
      this.host,
      filesOfStages(this.host.transistor).map((file) => (file === index ? substitute : file)),
    );
    this.host.setByReader(
      'transistor',
      this.host.transistor.map((number) => number && renumbered(number)),
    );
    this.enter([...this.inUse.transistors.toSpliced(index, 1), ...this.inUse.passives]);
  }

  private async readDesign(json: string, origin: string): Promise<void> {
    const { openDesign } = await import('./saved-design.js');
    await openDesign(this.host, json, origin);
  }

  private async readDevices(given: (File | string)[]): Promise<void> {
    const rest = typeof given[0] === 'string' ? given : await this.host.stockKeeper.take(given as File[]);
    if (rest.length > 0)
      await this.readTransistors(rest, this.inUse.passives, (files) => this.replaceTransistors(files));
  }

  /** Runs after the reader's earlier actions. If it throws, `refusal` says why. */
  attempt(action: () => Promise<void>): void {
    this.refusal = undefined;
    this.enqueue(action);
    this.host.invalidate();
  }

  private enqueue(action: () => Promise<void>): void {
    this.interrupted = undefined;
    this.opening = this.opening.then(action).catch((error: unknown) => {
      if (isNotLoaded(error)) this.interrupted = { action, error };
      else this.refusal = toProblem(error);
    });
  }

  /** Gives the transistors to `take`, unless all that came was noise data for the first stage's. */
  private async readTransistors(
    given: (File | string)[],
    kept: DesignFile[],
    take: (transistors: DesignFile[]) => void,
  ): Promise<void> {
    checkFileCount(kept.length + given.length);
    const loads = given.map(fromReader).map((provenance) => ({ provenance, file: loadFile(provenance, false) }));
    const onShow = this.inUse.transistors.at(transistorOf(this.host.transistor, 0));
    const transistors = await gatherTransistors(loads, LIMITS.designFiles - kept.length, onShow);
    if (onShow && transistors[0].joinedTo === onShow) this.swap(onShow, transistors[0]);
    else take(transistors);
  }

  private swap(old: DesignFile, replacement: DesignFile): void {
    this.enter(allFiles(this.inUse).map((file) => (file === old ? replacement : file)));
  }

  private replaceTransistors(transistors: DesignFile[]): void {
    const { passives } = this.inUse;
    const passivesNeedPorts = passives.some(({ whole }) => whole);
    setAsidePageChoices(this.host, transistors[0].summary, passivesNeedPorts);
    this.enter([...passives, ...transistors]);
  }

  private set(files: DesignFile[]): void {
    checkFileCount(files.length);
    this.host.setByReader('files', files);
  }

  /** Sets the files, and tells the page. */
  private enter(files: DesignFile[]): void {
    this.set(files);
    this.host.emitChange('file', files.at(-1)?.name);
  }
}

/** Empty for a file that cannot be read, so that the reader of networks says why. */
async function headOf(file: File | string): Promise<string> {
  if (typeof file === 'string') return file;
  const head = file.slice(0, HEAD_BYTES);
  return head.text().catch(() => '');
}

async function textOf(file: File | string): Promise<string> {
  if (typeof file === 'string') return file;
  checkFileSize(file.size);
  return file.text();
}
