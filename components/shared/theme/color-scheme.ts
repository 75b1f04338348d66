import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';

/**
 * Tells a dark page from a light one by its text colour. The system's preference would be wrong on a page that has
 * only one theme, and `color-scheme` on one that makes itself dark without declaring it.
 */
export class ColorScheme implements ReactiveController {
  name: 'light' | 'dark' = 'light';

  constructor(private readonly host: Element & ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.check();
  }

  /** A change of inherited colour fires no event, but a transition on it does. */
  probe(): TemplateResult {
    return html`<span class="scheme-probe" @transitionend=${() => this.check()}></span>`;
  }

  check(): void {
    const name = isLight(getComputedStyle(this.host).color) ? 'dark' : 'light';
    if (name !== this.name) this.host.requestUpdate();
    this.name = name;
  }
}

/** Of 255. Text above this is light, and so the page is dark. */
const LIGHT_LUMA = 140;

let pixel: CanvasRenderingContext2D | null | undefined;

function isLight(color: string): boolean {
  let channels = /^rgba?\((\d+), (\d+), (\d+)/.exec(color)?.slice(1).map(Number);
  if (!channels && color) {
    // A canvas turns oklch() and the like into RGB.
    pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    if (!pixel) return false;
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
    channels = [...pixel.getImageData(0, 0, 1, 1).data];
  }
  const [red, green, blue] = channels ?? [0, 0, 0];
  // The weights of ITU-R BT.601.
  const luma = 0.3 * red + 0.59 * green + 0.11 * blue;
  return luma > LIGHT_LUMA;
}
