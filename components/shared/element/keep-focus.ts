/** Runs `render`. If that removes the focused control, its nearest ancestor takes the focus, not the page's body. */
export function keepingFocus(root: ShadowRoot | null, render: () => void): void {
  const ancestry: HTMLElement[] = [];
  for (let node = root?.activeElement; node instanceof HTMLElement; node = node.parentElement) ancestry.push(node);
  render();
  if (ancestry.length === 0 || root?.activeElement) return;

  // A control that was only moved has lost the focus too.
  const nearest = ancestry.find(({ isConnected }) => isConnected);
  if (nearest && nearest.tabIndex < 0) nearest.tabIndex = -1;
  nearest?.focus({ preventScroll: true });
}
