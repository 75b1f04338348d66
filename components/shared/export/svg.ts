// What a plot needs to paint and to print, with no need of the code that saves pictures.

export function svgNode(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children.map((child) => (typeof child === 'string' ? legalInXml(child) : child)));
  return node;
}

function legalInXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** The value that a CSS colour has inside `element`, in a form that a canvas or another program takes. */
export function resolvedColor(element: Element, cssColor: string): string {
  const probe = element.appendChild(document.createElement('span'));
  probe.style.color = cssColor;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}
