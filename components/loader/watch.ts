/** Calls `found` for each custom tag that is in the page or comes later, in other elements' open shadow roots too. */
export function watchTags(found: (element: Element) => void): void {
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(search);
  });

  function watch(root: Node): void {
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }

  function enter(element: Element): void {
    // Our own elements hold no tags to load, and redraw too often to be watched.
    if (element.shadowRoot && !('settled' in element)) watch(element.shadowRoot);
  }

  function search(node: Node): void {
    const inside = (node as Partial<ParentNode>).querySelectorAll?.('*') ?? [];
    for (const element of [node, ...inside] as Element[]) {
      if (element.matches?.(':not(:defined)')) {
        found(element);
        // It makes its shadow root when its class arrives.
        customElements.whenDefined(element.localName).then(() => enter(element), Boolean);
      } else enter(element);
    }
  }

  watch(document);
}
