import { InputError, quoted } from '../../core/errors.js';
import type { SharedNode } from '../../core/formats/share-link.js';
import { TAG_FAMILIES } from '../families.js';

const WIDGETS = Object.keys(TAG_FAMILIES);
const SCRIPT_ATTRIBUTES = ['data-name', 'data-passive', 'data-measured'];

function refusal(what: string): InputError {
  return new InputError(
    'bad-design',
    `The link holds ${what}, which this page does not show. It is misspelt, or from a newer copy of lna-elements.`,
  );
}

function childTagsOf(tag: string): string[] {
  return Object.hasOwn(TAG_FAMILIES, tag) ? TAG_FAMILIES[tag] : [];
}

function describe(element: Element): SharedNode {
  const tag = element.localName;
  const isScript = tag === 'script';
  const isKept = ({ name }: Attr): boolean =>
    isScript ? SCRIPT_ATTRIBUTES.includes(name) : !/^(class|style|data-.*)$/.test(name);
  const attributes = Object.fromEntries([...element.attributes].filter(isKept).map(({ name, value }) => [name, value]));
  if (isScript) return { tag, attributes, text: element.textContent ?? '' };

  const children = [...element.children].filter(
    (child) => child.matches('script[type="text/touchstone" i]') || childTagsOf(tag).includes(child.localName),
  );
  return { tag, attributes, ...(children.length > 0 && { children: children.map(describe) }) };
}

/** Our own tags in some markup, with their Touchstone scripts. Any other tag is left out, but not what it holds. */
export function describeWidgets(markup: string): SharedNode[] {
  const page = new DOMParser().parseFromString(markup, 'text/html');
  const widgets = [...page.querySelectorAll(WIDGETS.join())].map(describe);
  if (widgets.length === 0) throw new InputError('no-data', 'The markup holds no widget.');
  // This refuses now what embed.html would refuse later.
  buildWidgets(widgets);
  return widgets;
}

function tagsAllowedIn(parent: string | undefined): string[] {
  if (parent === undefined) return WIDGETS;
  return parent === 'script' ? [] : ['script', ...childTagsOf(parent)];
}

function attributesAllowedOn(tag: string): string[] {
  if (tag === 'script') return SCRIPT_ATTRIBUTES;
  const element = customElements.get(tag) as { observedAttributes?: string[] } | undefined;
  return ['id', ...(element?.observedAttributes ?? [])];
}

/** Only our own tags, each with only the attributes that it reads and an id. */
export function buildWidgets(nodes: SharedNode[], parent?: string): HTMLElement[] {
  return nodes.map(({ tag, attributes, children = [], text = '' }) => {
    if (!tagsAllowedIn(parent).includes(tag)) throw refusal(`the tag ${quoted(tag)}`);
    const allowed = attributesAllowedOn(tag);
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (!allowed.includes(name)) throw refusal(`the attribute ${quoted(name)} on <${tag}>`);
      element.setAttribute(name, value);
    }
    if (tag === 'script') {
      element.setAttribute('type', 'text/touchstone');
      element.append(text);
    }
    // In a frame, an element cannot tell that it is about to be scrolled to.
    if (parent === undefined) element.toggleAttribute('eager', true);
    element.append(...buildWidgets(children, tag));
    return element;
  });
}
