import { InputError, quoted } from '../../core/errors.js';
import type { SharedNode } from '../../core/formats/share-link.js';

const WIDGETS = [
  'noise-circles',
  'matching-network',
  'lna-designer',
  'smith-chart',
  'friis-cascade',
  'microstrip-calc',
  'noise-calc',
];
const CHILDREN: Record<string, string[] | undefined> = {
  'smith-chart': ['smith-trace', 'smith-point', 'smith-circle'],
  'friis-cascade': ['friis-stage'],
};
const SCRIPT_ATTRIBUTES = ['data-name', 'data-passive'];

function refusal(what: string): InputError {
  return new InputError(
    'bad-design',
    `The link holds ${what}, which this page does not show. It is misspelt, or from a newer copy of lna-elements.`,
  );
}

/** Our own tags in some markup, with their Touchstone scripts. All else is left out, and what stands inside it is kept. */
export function describeWidgets(markup: string): SharedNode[] {
  const describe = (element: Element): SharedNode => {
    const isScript = element.localName === 'script';
    const attributes = [...element.attributes]
      .filter(({ name }) => (isScript ? SCRIPT_ATTRIBUTES.includes(name) : !/^(class|style|data-.*)$/.test(name)))
      .map(({ name, value }) => [name, value]);
    const children = [...element.children].filter(
      (child) =>
        child.matches('script[type="text/touchstone" i]') || CHILDREN[element.localName]?.includes(child.localName),
    );
    return {
      tag: element.localName,
      attributes: Object.fromEntries(attributes),
      ...(isScript ? { text: element.textContent ?? '' } : children.length > 0 && { children: children.map(describe) }),
    };
  };
  const widgets = [...new DOMParser().parseFromString(markup, 'text/html').querySelectorAll(WIDGETS.join())].map(
    describe,
  );
  if (widgets.length === 0) throw new InputError('no-data', 'The markup holds no widget.');
  buildWidgets(widgets);
  return widgets;
}

/** Only our own tags, each with only the attributes that it reads and an id. */
export function buildWidgets(nodes: SharedNode[], parent?: string): HTMLElement[] {
  return nodes.map(({ tag, attributes, children = [], text = '' }) => {
    const isScript = tag === 'script' && parent !== undefined && parent !== 'script';
    if (!isScript && !(parent === undefined ? WIDGETS : CHILDREN[parent])?.includes(tag))
      throw refusal(`the tag ${quoted(tag)}`);
    const known = isScript
      ? SCRIPT_ATTRIBUTES
      : [
          'id',
          ...((customElements.get(tag) as { observedAttributes?: string[] } | undefined)?.observedAttributes ?? []),
        ];
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (!known.includes(name)) throw refusal(`the attribute ${quoted(name)} on <${tag}>`);
      element.setAttribute(name, value);
    }
    if (isScript) {
      element.setAttribute('type', 'text/touchstone');
      element.append(text);
    }
    // In a frame, an element cannot tell that it is about to be scrolled to.
    if (parent === undefined) element.toggleAttribute('eager', true);
    element.append(...buildWidgets(children, tag));
    return element;
  });
}
