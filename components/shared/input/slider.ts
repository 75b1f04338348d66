import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { InputEventType } from './inputs.js';
import { Pacer } from './pacer.js';

export interface SliderOptions {
  /** Its accessible name, which also tells it from the element's other sliders. */
  label: string;
  range: [low: number, high: number];
  step?: number;
  value: number;
  valueText: string;
  className?: string;
  move(value: number, type: InputEventType): void;
}

export interface SliderHost {
  readonly answered: Promise<unknown>;
  readonly isComputing: boolean;
}

/** Sliders that feed an element no faster than it answers. Meanwhile the thumb stays where the reader put it. */
export class Sliders {
  private readonly pacer: Pacer;
  private held?: { label: string; value: number; isReleased: boolean };

  constructor(private readonly host: SliderHost) {
    this.pacer = new Pacer(host);
  }

  get isHeld(): boolean {
    return this.held !== undefined;
  }

  render({
    label,
    range: [low, high],
    step = 1,
    value,
    valueText,
    className = '',
    move,
  }: SliderOptions): TemplateResult {
    // `value` may come from the last result. The next key must go on from the last key, not from there.
    if (this.held?.isReleased && !this.host.isComputing) this.held = undefined;
    const slide = ({ target, type }: Event): void => {
      const wanted = (target as HTMLInputElement).valueAsNumber;
      this.held = { label, value: wanted, isReleased: type === 'change' };
      this.pacer.submit(type === 'change', (eventType) => move(wanted, eventType));
    };
    return html`<input
      type="range"
      class=${className}
      min=${low}
      max=${high}
      step=${step}
      aria-label=${label}
      aria-valuetext=${valueText}
      .value=${live(String(this.held?.label === label ? this.held.value : value))}
      @input=${slide}
      @change=${slide}
      @blur=${() => this.release()}
    />`;
  }

  private release(): void {
    this.held = undefined;
  }
}
