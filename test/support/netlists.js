/** The same circuit as a ladder of parts, written as a netlist. */
export function netlistOf(parts) {
  const elements = [];
  let count = 0;
  const newNode = () => `n${++count}`;
  const toGround = (part, node) => {
    if (!part.kind.endsWith('stub')) return elements.push({ ...part, nodes: [node, '0'] });
    const end = part.kind === 'open-stub' ? newNode() : '0';
    return elements.push({ ...part, kind: 'line', ports: [node, end].map((each) => [each, '0']) });
  };

  // A line of no length gives an empty ladder its nodes.
  let node = newNode();
  elements.push({ kind: 'line', z0: 50, degrees: 0, frequency: 1e9, ports: ['in', node].map((each) => [each, '0']) });
  for (const part of parts) {
    if (part.placement === 'shunt' || part.kind.endsWith('stub')) {
      toGround(part, node);
      continue;
    }
    const next = newNode();
    if (part.kind === 'network') {
      const common = part.commonLead ? newNode() : '0';
      elements.push({ kind: 'transistor', network: part.network, input: node, output: next, common });
      if (part.commonLead) toGround(part.commonLead, common);
      if (part.feedback) elements.push({ ...part.feedback, nodes: [node, next] });
    } else if (part.placement) elements.push({ ...part, nodes: [node, next] });
    else elements.push({ ...part, ports: [node, next].map((each) => [each, '0']) });
    node = next;
  }
  return { ports: ['in', node], elements };
}
