export type Tags = Record<string, CustomElementConstructor>;

const registered = new Set<CustomElementConstructor>();

/** Registers each tag that is still free, with `prefix` and a dash before it. */
export function define(tags: Tags, prefix = ''): void {
  for (const [tag, element] of Object.entries(tags)) {
    const name = prefix ? `${prefix.replace(/-$/, '')}-${tag}` : tag;
    const taken = customElements.get(name);
    if (!taken) {
      // A class can have only one name.
      customElements.define(name, registered.has(element) ? class extends element {} : element);
      registered.add(element);
    } else if (taken !== element && !(taken.prototype instanceof element)) {
      console.warn(`lna-elements: <${name}> is already defined. To use both, register these elements under a prefix.`);
    }
  }
}

let loadTag: ((tag: string) => Promise<void>) | undefined;

/** The loader names its way to fetch and register a tag. */
export function setTagLoader(load: (tag: string) => Promise<void>): void {
  loadTag = load;
}

/** Waits for one of our tags whose class the loader has yet to bring. */
export function whenLoaded(tag: string): Promise<void> | undefined {
  return customElements.get(tag) ? undefined : loadTag?.(tag);
}

/** The prefix under which an element of this tag was registered: with its dash, or empty. */
export function prefixOf({ localName }: Element, tag: string): string {
  return localName.endsWith(`-${tag}`) ? localName.slice(0, -tag.length) : '';
}
