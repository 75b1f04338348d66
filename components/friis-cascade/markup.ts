import { embedCode, embedNetwork, elementMarkup, prefixOf } from '../shared/export/embed-code.js';
import type { FriisStage } from './friis-stage.js';
import type { ResolvedStage, ResolvedStages } from './resolve-stage.js';

/** The cascade as the reader has it now. */
export async function cascadeMarkup(
  cascade: Element,
  attributes: Map<string, string>,
  stages: FriisStage[],
  resolved: ResolvedStages,
): Promise<string> {
  const prefix = prefixOf(cascade, 'friis-cascade');
  const children = await Promise.all(stages.map((stage) => stageMarkup(prefix, stage, resolved.get(stage) ?? {})));
  return embedCode(cascade, 'friis-cascade', attributes, children);
}

async function stageMarkup(
  prefix: string,
  stage: FriisStage,
  { output, stage: resolved }: ResolvedStage,
): Promise<string> {
  const attributes = stage.presentAttributes();
  const give = (name: string, value: number | string | undefined, ...alternatives: string[]): void => {
    if (value !== undefined && ![name, ...alternatives].some((each) => attributes.has(each)))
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
  return `  ${elementMarkup(prefix + stage.tag, attributes, children)}`;
}
