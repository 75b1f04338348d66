// Stored work: one record in localStorage for each element and each load of its page, so that tabs never collide.
import { getFiles, putFiles, removeFiles } from './file-store.js';
import { KEY_PREFIX, type KeptWork } from './work.js';

/** Every later version must keep `version`, `savedAt` and `files`, by which this one leaves its records alone. */
const VERSION = 1;
const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;
/** For one element. Older ones are from tabs that are closed, or from offers that were never answered. */
const MOST_RECORDS = 5;
/** Longer text is stored as a file. */
const LONGEST_TEXT = 20_000;

/** Digests of what the page gave the element, which tell whether it has changed since. */
export interface PageDigests {
  inputs: string;
  children: string;
}

export interface WorkRecord {
  version: number;
  /** In milliseconds since 1970. */
  savedAt: number;
  page: PageDigests;
  /** With `{ $file: id }` in place of each file's content. */
  work: KeptWork;
  /** The ids of those files. */
  files: string[];
  fileNames: string[];
}

export interface KeyedRecord extends WorkRecord {
  key: string;
}

export function randomId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function isFileContent(value: unknown): boolean {
  return (
    value instanceof Blob || ArrayBuffer.isView(value) || (typeof value === 'string' && value.length > LONGEST_TEXT)
  );
}

function parse(key: string): KeyedRecord | undefined {
  try {
    const record = JSON.parse(localStorage.getItem(key) ?? '') as WorkRecord;
    const isRecord = Number.isFinite(record.savedAt) && Array.isArray(record.files);
    const isWhole = record.page && record.work && Array.isArray(record.fileNames);
    return isRecord && (record.version > VERSION || (record.version === VERSION && isWhole))
      ? { ...record, key }
      : undefined;
  } catch {
    return undefined;
  }
}

function keysFrom(prefix: string): string[] {
  return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
}

function isExpired({ savedAt }: WorkRecord): boolean {
  return Date.now() - savedAt > LIFETIME_MS;
}

/** Those that this version can open, newest first. */
export function readRecords(prefix: string): KeyedRecord[] {
  return keysFrom(prefix)
    .flatMap((key) => parse(key) ?? [])
    .filter((record) => record.version === VERSION && !isExpired(record))
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Of every page on the site, since one that is never opened again cannot do it for itself. */
export function removeStaleRecords(): void {
  removeRecords(
    keysFrom(KEY_PREFIX).filter((key) => {
      const record = parse(key);
      return !record || isExpired(record);
    }),
  );
}

export function removeSurplusRecords(prefix: string): void {
  const surplus = readRecords(prefix).slice(MOST_RECORDS);
  removeRecords(surplus.map(({ key }) => key));
}

export function removeRecords(keys: string[]): void {
  // A damaged record may have had files too.
  const hadFiles = keys.some((key) => localStorage.getItem(key) !== null && parse(key)?.files.length !== 0);
  for (const key of keys) localStorage.removeItem(key);
  if (hadFiles) removeUnusedFiles();
}

function removeUnusedFiles(): void {
  // A record is written ahead of its files, so one that another tab is writing counts as used.
  const isUnused = (id: string): boolean => !keysFrom(KEY_PREFIX).some((key) => parse(key)?.files.includes(id));
  // If this fails, the next removal takes them.
  removeFiles(isUnused).catch(() => undefined);
}

/** Writes and opens records, and knows which files are stored already. */
export class RecordWriter {
  /** By the file's content. */
  private fileIds = new Map<unknown, string>();

  /** The record itself is written before this returns, so it may be called as the page closes. */
  async write(key: string, work: KeptWork, page: PageDigests): Promise<void> {
    const files = new Map<string, unknown>();
    const fileNames = new Set<string>();
    const { fileIds } = this;
    const json = JSON.stringify(work, function (this: { name?: unknown }, _field, value: unknown) {
      if (!isFileContent(value)) return value;
      const id = fileIds.get(value) ?? randomId();
      files.set(id, value);
      const name = value instanceof File ? value.name : this.name;
      if (name && typeof name === 'string') fileNames.add(name);
      return { $file: id };
    });
    this.fileIds = new Map([...files].map(([id, content]) => [content, id]));

    const before = parse(key);
    // Merely leaving a tab must not make its work the newest.
    const savedAt = before && JSON.stringify(before.work) === json ? before.savedAt : Date.now();
    const record: WorkRecord = {
      version: VERSION,
      savedAt,
      page,
      work: JSON.parse(json),
      files: [...files.keys()],
      fileNames: [...fileNames],
    };
    localStorage.setItem(key, JSON.stringify(record));
    if (before?.files.some((id) => !files.has(id))) removeUnusedFiles();
    if (files.size > 0) await putFiles(files);
  }

  /** The record's work with its files in it. Undefined if one of them is gone. */
  async open({ work, files }: WorkRecord): Promise<KeptWork | undefined> {
    const contents = files.length > 0 ? await getFiles(files) : [];
    if (contents.includes(undefined)) return undefined;
    contents.forEach((content, index) => this.fileIds.set(content, files[index]));
    return JSON.parse(JSON.stringify(work), (_field, value: { $file?: string } | null) =>
      value?.$file ? contents[files.indexOf(value.$file)] : value,
    ) as KeptWork;
  }
}
