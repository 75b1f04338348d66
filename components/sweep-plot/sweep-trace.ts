import type { Network } from '../../core/networks/network.js';
import { ChildElement } from '../shared/element/child-element.js';
import { color, flag, text } from '../shared/input/codecs.js';
import { input } from '../shared/input/input-element.js';
import { networkCodec } from '../shared/input/page-network.js';
import { addressesCodec, quantitiesCodec } from './codecs.js';
import { PageFiles } from './page-files.js';

/**
 * @summary Quantities against frequency in a `<sweep-plot>`, from `src`, `network`, `for` or
 * `<script type="text/touchstone">` children. With none of these, it draws the plot's own files.
 * @tagname sweep-trace
 */
export class SweepTrace extends ChildElement {
  /** The address of a file. Several, between spaces or on lines of their own, are units that make an envelope. */
  @input(addressesCodec, { group: 'data' }) src?: string;
  /** A `Network` or a file's text, or an array of them, in place of `src`. */
  @input(networkCodec, { group: 'data', attribute: false }) network?: Network | string | (Network | string)[];
  /** The id of an `<lna-designer>` or a `<matching-network>`, whose response it follows. */
  @input(text, { group: 'data' }) for?: string;
  /**
   * One or more of `s21`, `s21-phase`, `s21-delay`, `s11-vswr` and `s11-return-loss`, for any ports, and `nf`, `nfmin`,
   * `k`, `mu` and `max-gain`. By default `s21`, or what else the file gives first.
   */
  @input(quantitiesCodec) quantity?: string;
  /** Its name in the legend. By default the file's. */
  @input(text) label?: string;
  /** A CSS colour, in place of the theme's. */
  @input(color) color?: string;
  /** Draws it for comparison only, so that no limit applies to it. */
  @input(flag) reference!: boolean;

  /** @internal */
  readonly tag = 'sweep-trace';
  /** @internal */
  readonly files: PageFiles = new PageFiles(this, () => this.owner?.invalidate());

  /** @internal */
  override inputChanged(name: string): void {
    this.files.inputChanged(name);
    super.inputChanged(name);
  }
}
