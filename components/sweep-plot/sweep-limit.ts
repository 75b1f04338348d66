import { InputError, toProblem } from '../../core/errors.js';
import type { LimitLine } from '../../core/sweeps/limit-lines.js';
import { parseLevel, parseSweepQuantity } from '../../core/values/sweep-quantities.js';
import { ChildElement } from '../shared/element/child-element.js';
import { bandCodec } from '../shared/input/band.js';
import { text } from '../shared/input/codecs.js';
import { attributeOf, input, type InputName } from '../shared/input/input-element.js';
import { levelCodec, quantityCodec } from './codecs.js';

/**
 * @summary A limit across a band, to which a `<sweep-plot>` holds every trace of that quantity.
 * @tagname sweep-limit
 */
export class SweepLimit extends ChildElement {
  /** What it limits, named as for `<sweep-trace>`. By default `s21`. */
  @input(quantityCodec) quantity!: string;
  /** Such as `1400 to 1440 MHz`, or one frequency. By default the whole of each trace. */
  @input(bandCodec) band?: [number, number];
  /** The lowest level that passes, in the quantity's unit: `18 dB`, `1.2`, `-45°` or `2 ns`. */
  @input(levelCodec) atLeast?: number;
  /** The highest level that passes. */
  @input(levelCodec) atMost?: number;
  /** Its name in the table of limits. */
  @input(text) label?: string;

  /** @internal */
  readonly tag = 'sweep-limit';

  /** "2 dB" and "2" are the same number, but not the same level of every quantity. @internal */
  override setByPage(name: InputName<this>, raw: unknown): void {
    const before = this.entryText(name);
    super.setByPage(name, raw);
    if (name.startsWith('at') && this.entryText(name) !== before) this.inputChanged(name);
  }

  /** Throws an `InputError` if the inputs describe no limit. @internal */
  resolve(): LimitLine {
    const { quantity, band, label } = this;
    const atLeast = this.level('atLeast');
    const atMost = this.level('atMost');
    if (atLeast === undefined && atMost === undefined)
      throw new InputError('missing-value', 'Give it at-least or at-most.');
    if ((atLeast ?? -Infinity) > (atMost ?? Infinity))
      throw new InputError('bad-value', 'at-least is above at-most, so nothing could pass.');
    return { quantity, band, atLeast, atMost, label };
  }

  private level(name: 'atLeast' | 'atMost'): number | undefined {
    const written = this.entryText(name);
    if (written === undefined) return undefined;
    const { kind } = parseSweepQuantity(this.quantity);
    try {
      // More return loss is less VSWR, so it would be unclear which side passes.
      if (kind === 'vswr' && /db/i.test(written))
        throw new InputError('bad-value', 'A VSWR has no unit. For decibels, limit return-loss or s11.');
      return parseLevel(written, kind);
    } catch (error) {
      throw new InputError('bad-value', `${attributeOf(name)}: ${toProblem(error).message}`);
    }
  }
}
