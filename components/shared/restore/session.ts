import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { button } from '../controls/buttons.js';
import type { InputEventType } from '../input/inputs.js';
import { restoreWork, workOf } from './element-work.js';
import { keyPrefixOf, pageDigests } from './identity.js';
import {
  randomId,
  readRecords,
  RecordWriter,
  removeRecords,
  removeStaleRecords,
  removeSurplusRecords,
  type KeyedRecord,
} from './records.js';
import { describeOffer } from './wording.js';
import type { Workpiece } from './work.js';

export type SessionHost = Workpiece & ReactiveControllerHost & { emitChange(name: string): void };

interface Offer {
  record: KeyedRecord;
  pageHasChanged: boolean;
  /** Why it could not be restored. */
  failure?: string;
}

/** Tells this load of the page from earlier ones, and from other tabs. */
const LOAD_ID = randomId();
let sessionCount = 0;

/** One element's stored work, from its first offer or change until the page closes. */
export class WorkSession {
  private readonly prefix: string;
  /** No other session writes to it, so what is on offer stays as it is while the reader starts anew. */
  private readonly key: string;
  private readonly writer = new RecordWriter();
  private offered?: Offer;
  private hasChanged = false;
  private isRestoring = false;
  private saveCount = 0;
  private saveFailed = false;
  /** Text that is still being typed is saved only when the reader leaves. */
  private readonly saveOnLeaving = (): void => {
    // A closing page would not learn that its file had failed again, and would leave a record without it.
    if (!this.saveFailed) void this.save();
  };

  constructor(
    private readonly host: SessionHost,
    private readonly isOn: () => boolean,
  ) {
    sessionCount++;
    this.prefix = keyPrefixOf(host);
    this.key = `${this.prefix}${LOAD_ID}.${sessionCount}`;
    if (sessionCount === 1) removeStaleRecords();
    if (host.isConnected) this.watchPage();
  }

  watchPage(): void {
    addEventListener('pagehide', this.saveOnLeaving);
    document.addEventListener('visibilitychange', this.saveOnLeaving);
  }

  unwatchPage(): void {
    removeEventListener('pagehide', this.saveOnLeaving);
    document.removeEventListener('visibilitychange', this.saveOnLeaving);
  }

  readerChanged(type: InputEventType): void {
    this.hasChanged = true;
    if (type === 'lna-change') void this.save();
  }

  /** Offers what this tab saved last, or else the newest work from any tab. */
  offer(): void {
    const offers = readRecords(this.prefix).flatMap((record) => this.offerOf(record) ?? []);
    const own = lastKeyOfTab(this.prefix);
    this.offered = offers.find(({ record }) => record.key === own) ?? offers[0];
    if (this.offered) this.host.requestUpdate();
  }

  renderOffer(): TemplateResult | typeof nothing {
    const { offered } = this;
    if (!offered) return nothing;
    return html`<div class="row small controls" part="restore">
      <span class="muted" role="status"
        >${offered.failure ?? describeOffer(offered.record, offered.pageHasChanged)}</span
      >
      <span class="row">
        ${offered.failure ? nothing : button('Restore', () => this.restore(offered))}
        ${button('Discard', () => this.discard(offered.record))}
      </span>
    </div>`;
  }

  renderFailure(): TemplateResult | typeof nothing {
    if (!this.saveFailed) return nothing;
    return html`<p class="muted small controls" part="restore" role="status">
      Your work could not be kept in this browser, whose storage may be full. Save it before you leave the page.
    </p>`;
  }

  private offerOf(record: KeyedRecord): Offer | undefined {
    const page = pageDigests(this.host, record.work);
    const pageHasChanged = page.inputs !== record.page.inputs;
    // A child's work is found by its place, and would land on the wrong child.
    if (page.children !== record.page.children) return undefined;
    // Without a reload, other inputs mean that an app has put another widget in this place.
    if (pageHasChanged && record.key.startsWith(this.prefix + LOAD_ID)) return undefined;
    return record.key === this.key ? undefined : { record, pageHasChanged };
  }

  private async save(): Promise<void> {
    if (!this.hasChanged || this.isRestoring || !this.isOn()) return;
    this.saveCount++;
    const attempt = this.saveCount;
    const failed = await this.write().then(
      () => false,
      () => true,
    );
    if (attempt !== this.saveCount) return;
    // Older work, or values without their file, would pass for what the reader last saw.
    if (failed) removeRecords([this.key]);
    if (failed !== this.saveFailed) this.host.requestUpdate();
    this.saveFailed = failed;
  }

  private async write(): Promise<void> {
    const work = workOf(this.host);
    if (!work) return removeRecords([this.key]);
    rememberKeyOfTab(this.prefix, this.key);
    await this.writer.write(this.key, work, pageDigests(this.host, work));
    removeSurplusRecords(this.prefix);
  }

  private async restore(offer: Offer): Promise<void> {
    if (this.isRestoring) return;
    this.isRestoring = true;
    const restoring = this.putBack(offer.record);
    offer.failure = await restoring.catch(() => 'Your earlier work could not be read.');
    this.isRestoring = false;
    this.host.requestUpdate();
    if (offer.failure) return;

    this.offered = undefined;
    const wasOwn = lastKeyOfTab(this.prefix) === offer.record.key;
    this.hasChanged = true;
    await this.save();
    // Another tab's record stays, for that tab.
    if (wasOwn && !this.saveFailed) removeRecords([offer.record.key]);
    this.host.emitChange('restore');
  }

  /** Gives the reason if it cannot. Whatever fails, the reader keeps what they had. */
  private async putBack(record: KeyedRecord): Promise<string | undefined> {
    const work = await this.writer.open(record);
    if (!work) return 'Your earlier work cannot be restored, since this browser no longer has its file.';
    const present = workOf(this.host);
    try {
      await restoreWork(this.host, work);
    } catch (error) {
      await restoreWork(this.host, present);
      throw error;
    }
    return undefined;
  }

  /** Older work goes too, or the next reload would offer that. */
  private discard({ savedAt }: KeyedRecord): void {
    const older = readRecords(this.prefix).filter((record) => record.savedAt <= savedAt && record.key !== this.key);
    removeRecords(older.map(({ key }) => key));
    this.offered = undefined;
    this.host.requestUpdate();
  }
}

// Each tab has its own sessionStorage, which outlasts a reload. Where it is refused, the newest work is offered.

function lastKeyOfTab(prefix: string): string | null {
  try {
    return sessionStorage.getItem(prefix);
  } catch {
    return null;
  }
}

function rememberKeyOfTab(prefix: string, key: string): void {
  try {
    sessionStorage.setItem(prefix, key);
  } catch {
    // See above.
  }
}
