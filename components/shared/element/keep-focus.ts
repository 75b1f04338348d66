/** Runs `render`. If that removes the control that has the focus, what stood round it takes the focus, and not the page's body. */
export function keepingFocus(root: ShadowRoot | null, render: () => void): void {
  const line: HTMLElement[] = [];
  for (let node = root?.activeElement; node instanceof HTMLElement; node = node.parentElement) line.push(node);
  render();
  if (line.length === 0 || root?.activeElement) return;

  // A control that was only moved has lost the focus too.
  const heir = line.find(({ isConnected }) => isConnected);
  if (heir && heir.tabIndex < 0) heir.tabIndex = -1;
  heir?.focus({ preventScroll: true });
}
