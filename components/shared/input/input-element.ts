import { LitElement, type PropertyDeclaration } from 'lit';
import { toProblem, type Problem } from '../../../core/errors.js';
import { flag, type Codec } from './codecs.js';
import { InputLayers, UNSET, type Entry, type Snapshot } from './input-layers.js';

/** The `detail` of `lna-input` and `lna-change`. */
export interface InputDetail {
  /** The property that the reader set; or `file` for a file of their own, `design` for a saved design, `tune`, `undo`, `redo` or `reset`. */
  name: string;
  value: unknown;
}

/** The name of one of an element's inputs. Each is a property, so the compiler catches one that is misspelt. */
export type InputName<Host> = (keyof Host & string) | string;

interface InputDeclaration extends PropertyDeclaration {
  codec?: Codec<unknown>;
  /** Inputs of one group are ways to give one thing, and the one set last counts. */
  group?: string;
}

function gist({ value, problem }: Entry): string {
  return JSON.stringify([value, problem]);
}

export function attributeOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Declares a property, and its attribute in dash-case, that takes a typed value or text as people write it. */
export function input<Value>(codec: Codec<Value>, options: { group?: string; attribute?: false } = {}) {
  return <Host extends InputElement>(prototype: Host, name: InputName<Host>): void => {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        return this.entry(name).value ?? codec.fallback;
      },
      set(this: Host, raw: unknown) {
        this.setByPage(name, raw);
      },
    });
    const declaration: InputDeclaration = {
      attribute: attributeOf(name),
      noAccessor: true,
      type: codec === flag ? Boolean : String,
      codec,
      ...options,
    };
    (prototype.constructor as typeof LitElement).createProperty(name, declaration);
  };
}

/** Holds an element's inputs, as the page and the reader set them. */
export abstract class InputElement extends LitElement {
  private readonly layers = new InputLayers((name) => {
    const { group } = this.declarations.get(name) ?? {};
    return group ? this.inputNames.filter((other) => this.declarations.get(other)?.group === group) : [name];
  });

  /** @internal */
  abstract inputChanged(name: string): void;

  /** @internal */
  entry(name: InputName<this>): Entry {
    return this.layers.get(name);
  }

  /** The input as text, or undefined if it is not set. @internal */
  entryText(name: InputName<this>): string | undefined {
    const { text, value } = this.entry(name);
    return text ?? (value === undefined ? undefined : this.declarations.get(name)?.codec?.write(value));
  }

  /** Whether any of these inputs is set, rightly or wrongly. @internal */
  hasInput(...names: InputName<this>[]): boolean {
    return names.some((name) => this.entry(name) !== UNSET);
  }

  /** Whether the page set any of these, whatever the reader has done since. @internal */
  hasPageInput(...names: InputName<this>[]): boolean {
    return names.some((name) => this.layers.fromPage(name) !== UNSET);
  }

  /** @internal */
  pageText(name: InputName<this>): string | undefined {
    return this.layers.fromPage(name).text;
  }

  /** @internal */
  pageValue(name: InputName<this>): unknown {
    return this.layers.fromPage(name).value;
  }

  /** @internal */
  isFromReader(name: InputName<this>): boolean {
    return this.layers.isFromReader(name);
  }

  /** @internal */
  setByPage(name: InputName<this>, raw: unknown): void {
    const before = this.entry(name);
    const entry = this.read(name, raw, true);
    // A page that echoes a value must neither start an endless loop nor disturb the reader's typing. A network may have changed in place.
    const isSame =
      name === 'network'
        ? entry.text === before.text && typeof (entry.value ?? before.value) !== 'object'
        : gist(entry) === gist(before);
    this.layers.setByPage(name, entry, !isSame);
    if (!isSame) this.inputChanged(name);
  }

  /** Sets an input for the reader, with no event. @internal */
  setByReader(name: InputName<this>, raw: unknown): void {
    this.layers.setByReader(name, this.read(name, raw, false));
    this.inputChanged(name);
  }

  /** Sets an input for the reader, and tells the page. @internal */
  enter(name: InputName<this>, raw: unknown, type: 'lna-input' | 'lna-change' = 'lna-change'): void {
    this.enterEntry(name, this.read(name, raw, false), type);
  }

  /** As `enter`, for what has been read already. @internal */
  enterEntry(name: InputName<this>, entry: Entry, type?: 'lna-input' | 'lna-change'): void {
    this.layers.setByReader(name, entry);
    this.inputChanged(name);
    this.announce(name, type);
  }

  /** Tells the page an input's present value. @internal */
  announce(name: InputName<this>, type = 'lna-change'): void {
    this.emit<InputDetail>(type, { name, value: this[name as keyof this] });
  }

  /** Tells the page of a change that the reader made other than through `enter`. @internal */
  emitChange(name: string, value?: unknown): void {
    this.emit<InputDetail>('lna-change', { name, value });
  }

  /** The attributes that give the present inputs, but for those named. @internal */
  presentAttributes(omitted: readonly InputName<this>[] = []): Map<string, string> {
    const attributes = new Map<string, string>();
    for (const name of this.names) {
      const { codec, attribute } = this.declarations.get(name) ?? {};
      const text =
        codec && typeof attribute === 'string' && this.entry(name).value !== false ? this.entryText(name) : undefined;
      if (text !== undefined && !omitted.includes(name)) attributes.set(attribute as string, text);
    }
    return attributes;
  }

  /** Why an input would not take this, if so. @internal */
  problemWith(name: InputName<this>, raw: unknown): Problem | undefined {
    return this.read(name, raw, true).problem;
  }

  /** The first input that could not be read. @internal */
  get inputProblem(): Problem | undefined {
    return this.names.map((name) => this.entry(name).problem).find(Boolean);
  }

  /** @internal */
  get readerInput(): Snapshot {
    return this.layers.snapshot;
  }

  /** Takes what the reader entered back to a snapshot, or with none forgets it. @internal */
  restoreReaderInput(snapshot: Snapshot = new Map(), names?: readonly InputName<this>[]): void {
    this.changeLayers(() => this.layers.restore(snapshot, [...(names ?? this.names)]));
  }

  /** Sets aside these inputs of the page's, in place of those that were set aside before. @internal */
  hidePageInput(names: InputName<this>[]): void {
    this.changeLayers(() => this.layers.hide(names));
  }

  protected emit<Detail>(type: string, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private get declarations(): Map<string, InputDeclaration> {
    return (this.constructor as typeof LitElement).elementProperties as Map<string, InputDeclaration>;
  }

  /** @internal */
  get inputNames(): string[] {
    return [...this.declarations.keys()];
  }

  private get names(): InputName<InputElement>[] {
    return this.inputNames as InputName<InputElement>[];
  }

  private changeLayers(change: () => void): void {
    const before = this.names.map((name) => this.entry(name));
    change();
    for (const name of this.names.filter((each, index) => this.entry(each) !== before[index])) this.inputChanged(name);
  }

  private read(name: string, raw: unknown, byPage: boolean): Entry {
    const { codec, attribute } = this.declarations.get(name) ?? {};
    if (codec === flag) return { value: raw === '' || Boolean(raw) };
    const text = typeof raw === 'string' ? raw : undefined;
    if (raw === undefined || raw === null || text?.trim() === '') return UNSET;
    try {
      return { text, value: codec?.read(raw) };
    } catch (error) {
      const problem = toProblem(error);
      return {
        text,
        problem: {
          ...problem,
          field: name,
          message: byPage ? `${attribute || name}: ${problem.message}` : problem.message,
        },
      };
    }
  }
}
