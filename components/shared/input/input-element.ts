import { LitElement, type PropertyDeclaration } from 'lit';
import { toProblem, type Problem } from '../../../core/errors.js';
import { flag, type Codec } from './codecs.js';

/** What one input was last set to. Text that cannot be read is kept, with the reason. */
export interface Entry {
  text?: string;
  value?: unknown;
  problem?: Problem;
}

/** The `detail` of `lna-input` and `lna-change`. */
export interface InputDetail {
  /** The property that the reader set; or `file` for a file of their own, or `reset`. */
  name: string;
  value: unknown;
}

interface InputDeclaration extends PropertyDeclaration {
  codec?: Codec<unknown>;
  /** Inputs of one group are ways to give one thing, so setting one unsets the others. */
  group?: string;
}

const UNSET: Entry = {};

/** Declares a property, and its attribute in dash-case, that takes a typed value or text as people write it. */
export function input<Value>(codec: Codec<Value>, options: { group?: string; attribute?: false } = {}) {
  return (prototype: InputElement, name: string): void => {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: InputElement) {
        return this.entry(name).value ?? codec.fallback;
      },
      set(this: InputElement, raw: unknown) {
        this.setByPage(name, raw);
      },
    });
    const attribute = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const declaration: InputDeclaration = { attribute, noAccessor: true, type: codec === flag ? Boolean : String, codec, ...options };
    (prototype.constructor as typeof LitElement).createProperty(name, declaration);
  };
}

/** Holds an element's inputs. What the reader enters lies over what the page set, until the page sets it again. */
export abstract class InputElement extends LitElement {
  private readonly byPage = new Map<string, Entry>();
  private readonly byReader = new Map<string, Entry>();

  protected abstract inputChanged(name: string): void;

  /** @internal */
  entry(name: string): Entry {
    return this.byReader.get(name) ?? this.byPage.get(name) ?? UNSET;
  }

  /** The input as text, or undefined if it is not set. @internal */
  entryText(name: string): string | undefined {
    const { text, value } = this.entry(name);
    return text ?? (value === undefined ? undefined : this.declarations.get(name)?.codec?.write(value));
  }

  /** @internal */
  isFromReader(name: string): boolean {
    return this.byReader.has(name);
  }

  /** @internal */
  setByPage(name: string, raw: unknown): void {
    for (const changed of this.store(this.byPage, name, raw)) this.byReader.delete(changed);
    this.inputChanged(name);
  }

  /** Sets an input for the reader, with no event. @internal */
  setByReader(name: string, raw: unknown): void {
    this.store(this.byReader, name, raw);
    this.inputChanged(name);
  }

  /** Sets an input for the reader, and tells the page. @internal */
  enter(name: string, raw: unknown, type: 'lna-input' | 'lna-change' = 'lna-change'): void {
    this.setByReader(name, raw);
    this.emit<InputDetail>(type, { name, value: this[name as keyof this] });
  }

  /** Tells the page of a change that the reader made other than through `enter`. @internal */
  emitChange(name: string, value?: unknown): void {
    this.emit<InputDetail>('lna-change', { name, value });
  }

  /** The attributes that give the present inputs, but for those named. @internal */
  presentAttributes(omitted: string[] = []): Map<string, string> {
    const attributes = new Map<string, string>();
    for (const [name, { codec, attribute }] of this.declarations) {
      const text = codec && typeof attribute === 'string' && this.entry(name).value !== false ? this.entryText(name) : undefined;
      if (text !== undefined && !omitted.includes(name)) attributes.set(attribute as string, text);
    }
    return attributes;
  }

  /** The first input that could not be read. @internal */
  get inputProblem(): Problem | undefined {
    return [...this.declarations.keys()].map((name) => this.entry(name).problem).find(Boolean);
  }

  protected get hasReaderInput(): boolean {
    return this.byReader.size > 0;
  }

  /** @internal */
  forgetReaderInput(names: string[] = [...this.byReader.keys()]): void {
    for (const name of names) if (this.byReader.delete(name)) this.inputChanged(name);
  }

  protected emit<Detail>(type: string, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private get declarations(): Map<string, InputDeclaration> {
    return (this.constructor as typeof LitElement).elementProperties as Map<string, InputDeclaration>;
  }

  /** Returns the names of the inputs that it changed. */
  private store(layer: Map<string, Entry>, name: string, raw: unknown): string[] {
    const entry = this.read(name, raw, layer === this.byPage);
    const group = entry === UNSET ? undefined : this.declarations.get(name)?.group;
    const rivals = group ? [...this.declarations].filter(([, other]) => other.group === group).map(([rival]) => rival) : [name];
    for (const rival of rivals) layer.set(rival, rival === name ? entry : UNSET);
    return rivals;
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
      return { text, problem: { ...problem, field: name, message: byPage ? `${attribute || name}: ${problem.message}` : problem.message } };
    }
  }
}
