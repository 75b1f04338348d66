import type { TemplateResult } from 'lit';
import { toProblem } from '../../../core/errors.js';
import type { Codec } from './codecs.js';
import type { FieldOptions, Fields, FieldTarget } from './fields.js';
import { UNSET, type Entry, type Snapshot } from './input-layers.js';
import type { InputEventType, Inputs } from './inputs.js';

/** A value inside an input, such as one part's in a circuit. */
export interface Binding<Value> {
  input: string;
  codec: Codec<Value>;
  /** Names the value in an error, since its field may be out of sight by then. */
  noun: string;
  /** Whether an empty field is a choice, and not a mistake. */
  optional?: boolean;
  /** The whole input as it is. */
  present(): unknown;
  /** The whole input with this value in it. */
  change(value: Value | undefined): unknown;
}

type NestingHost = Pick<Inputs<string>, 'entry' | 'enterEntry' | 'announce' | 'readerInput' | 'restoreReaderInput'> & {
  fields: Pick<Fields, 'textOf'>;
};

/** Fields for values inside inputs. What the reader typed is kept with the input, so Escape and undo work there. */
export class NestedFields implements FieldTarget {
  private readonly bindings = new Map<string, Binding<unknown>>();

  constructor(private readonly host: NestingHost) {}

  text<Value>(name: string, binding: Binding<Value>, options: FieldOptions): TemplateResult {
    this.bindings.set(name, binding);
    return this.host.fields.textOf(this, name, options);
  }

  entry(name: string): Entry {
    return this.host.entry(this.inputOf(name)).inner?.get(name) ?? UNSET;
  }

  entryText(name: string): string | undefined {
    return this.entry(name).text;
  }

  isFromReader(name: string): boolean {
    return this.entry(name) !== UNSET;
  }

  get readerInput(): Snapshot {
    return this.host.readerInput;
  }

  restoreReaderInput(snapshot: Snapshot): void {
    this.host.restoreReaderInput(snapshot);
  }

  /** A number, as from a slider, leaves the field to show the value in force. */
  enter(name: string, raw: unknown, type?: InputEventType): void {
    const binding = this.bindings.get(name) as Binding<unknown>;
    const inner = new Map(this.host.entry(binding.input).inner);
    const text = typeof raw === 'string' ? raw : undefined;
    const isCleared = binding.optional && text?.trim() === '';
    let value = binding.present();
    try {
      value = binding.change(isCleared ? undefined : binding.codec.read(raw));
      inner.set(name, isCleared ? {} : { text });
    } catch (error) {
      const problem = toProblem(error);
      inner.set(name, { text, problem: { ...problem, field: name, message: `${binding.noun}: ${problem.message}` } });
    }
    const atFault = [...inner.values()].find(({ problem }) => problem);
    this.host.enterEntry(binding.input, { value, inner, problem: atFault?.problem }, type);
  }

  announce(name: string): void {
    this.host.announce(this.inputOf(name));
  }

  private inputOf(name: string): string {
    return this.bindings.get(name)?.input ?? '';
  }
}
