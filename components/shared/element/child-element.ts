import { css } from 'lit';
import { InputElement } from '../input/input-element.js';
import { LnaElement } from './lna-element.js';

/** An element that only describes something, which its parent computes and shows. */
export abstract class ChildElement extends InputElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** Its tag without any prefix. @internal */
  abstract readonly tag: string;
  /** The calculator that made it, for one that is not in the page's markup and so has no parent. @internal */
  maker?: LnaElement<unknown>;

  /** Resolves once its parent shows the latest input. */
  get settled(): Promise<void> {
    return this.owner?.settled ?? Promise.resolve();
  }

  /** @internal */
  get owner(): LnaElement<unknown> | undefined {
    return this.parentElement instanceof LnaElement ? this.parentElement : this.maker;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It may have been upgraded after its parent.
    this.owner?.invalidate();
  }

  /** @internal */
  inputChanged(_name: string): void {
    this.owner?.invalidate();
  }

  protected override emit<Detail>(type: string, detail: Detail): void {
    // Outside the page, its own events would reach no one.
    const target = this.parentElement ? this : this.maker;
    (target ?? this).dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
