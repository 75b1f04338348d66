// The inputs that hold the circuit. It is cut into sections: matches and stages in turn, from left to right.

const STAGE_INPUTS = ['firstStage', 'secondStage', 'thirdStage'] as const;
const MATCHES_BEFORE_STAGES = ['inputMatch', 'firstInterstage', 'secondInterstage'] as const;
export const SECTION_INPUTS = [...MATCHES_BEFORE_STAGES, ...STAGE_INPUTS, 'outputMatch'] as const;
export type SectionInput = (typeof SECTION_INPUTS)[number];

export function stageInputNames(stageCount: number): (typeof STAGE_INPUTS)[number][] {
  return STAGE_INPUTS.slice(0, stageCount);
}

/** There is one more than there are stages. Match n is before stage n, and match n + 1 is after it. */
export function matchInputs(stageCount: number): SectionInput[] {
  return [...MATCHES_BEFORE_STAGES.slice(0, stageCount), 'outputMatch'];
}

export function sectionInputs(stageCount: number): SectionInput[] {
  const upToLastStage = stageInputNames(stageCount).flatMap((stage, index) => [MATCHES_BEFORE_STAGES[index], stage]);
  return [...upToLastStage, 'outputMatch'];
}

export function splitSections<Section>(sections: Section[]): { matches: Section[]; stages: Section[] } {
  return {
    matches: sections.filter((_, index) => index % 2 === 0),
    stages: sections.filter((_, index) => index % 2 === 1),
  };
}
