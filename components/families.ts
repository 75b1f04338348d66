/** Each element's tag, with the tags of its children. Its folder has the same name. */
export const TAG_FAMILIES: Record<string, string[]> = {
  'friis-cascade': ['friis-stage'],
  'lna-designer': [],
  'matching-network': [],
  'microstrip-calc': [],
  'noise-calc': [],
  'noise-circles': [],
  'smith-chart': ['smith-trace', 'smith-point', 'smith-circle'],
  'sweep-plot': ['sweep-trace', 'sweep-limit'],
};
