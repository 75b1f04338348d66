import { embedCode, embedNetwork, markup, prefixOf } from '../shared/export/embed-code.js';
import type { FriisCascade } from './friis-cascade.js';
import type { FriisStage } from './friis-stage.js';

/** The cascade as the reader has it now. */
export async function presentMarkup(host: FriisCascade): Promise<string> {
  const stages = await Promise.all(host.list.stages.map((stage) => stageMarkup(host, stage)));
  return embedCode(host, 'friis-cascade', host.panels.record(host.presentAttributes()), stages);
}

async function stageMarkup(host: FriisCascade, stage: FriisStage): Promise<string> {
  const { output, stage: resolved } = host.known.get(stage) ?? {};
  const attributes = stage.presentAttributes();
  const give = (name: string, value: number | string | undefined, ...rivals: string[]): void => {
    if (value !== undefined && ![name, ...rivals].some((each) => attributes.has(each)))
      attributes.set(name, String(value));
  };
  give('name', resolved?.name);
  // What it follows will not be on the other page, so its present values stand in.
  if (stage.kind === 'link' && output) {
    attributes.delete('for');
    give('gain', output.gainDb);
    give('nf', output.nfDb, 'noise-temperature');
    give('iip3', output.iip3Dbm, 'oip3');
    give('ip1db', output.ip1dbDbm, 'op1db', 'p1db');
    attributes.delete('temperature');
  }
  const children = await embedNetwork(attributes, stage.kind === 'file' ? stage.source.current : undefined);
  return `  ${markup(prefixOf(host, 'friis-cascade') + stage.tag, attributes, children)}`;
}
