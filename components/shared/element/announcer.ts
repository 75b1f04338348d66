import { html, type TemplateResult } from 'lit';

/** Long enough that a held arrow key gives one announcement. */
const PAUSE_MS = 500;

interface AnnouncerHost extends EventTarget {
  readonly settled: Promise<void>;
  requestUpdate(): void;
}

/** Reads the outcome to a screen reader, once the reader has changed something and paused. */
export class Announcer {
  private text = '';
  private timer?: ReturnType<typeof setTimeout>;

  constructor(host: AnnouncerHost, describe: () => string) {
    const announce = async (): Promise<void> => {
      await host.settled;
      this.text = describe();
      host.requestUpdate();
    };
    host.addEventListener('lna-change', () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(announce, PAUSE_MS);
    });
  }

  render(): TemplateResult {
    return html`<p class="visually-hidden" role="status">${this.text}</p>`;
  }
}
