import type { WorkRecord } from './records.js';

const MINUTE_MS = 60_000;
const UNITS = [
  { name: 'day', minutes: 24 * 60 },
  { name: 'hour', minutes: 60 },
  { name: 'minute', minutes: 1 },
];

function describeAge(savedAt: number): string {
  const minutes = (Date.now() - savedAt) / MINUTE_MS;
  const unit = UNITS.find((each) => minutes >= each.minutes);
  if (!unit) return 'a moment ago';
  const count = Math.floor(minutes / unit.minutes);
  return `${count} ${unit.name}${count > 1 ? 's' : ''} ago`;
}

function describeFiles(names: string[]): string {
  if (names.length === 0) return '';
  return names.length === 1 ? `, with ${names[0]}` : `, with ${names.length} files`;
}

export function describeOffer({ savedAt, fileNames }: WorkRecord, pageHasChanged: boolean): string {
  const caveat = pageHasChanged ? ' The page has changed since, so the results may differ.' : '';
  return `This browser has your work from ${describeAge(savedAt)}${describeFiles(fileNames)}.${caveat}`;
}
