import { html, type TemplateResult } from 'lit';

/** Our own text as plain and subscript runs in turn: "Γ_opt is" gives "Γ", "opt", " is". Never for users' text. */
export function runsOf(text: string): string[] {
  return text.split(/_([A-Za-z0-9]+)/);
}

export function withSubscripts(runs: string[]): TemplateResult {
  return html`${runs.map((run, index) => (index % 2 ? html`<sub>${run}</sub>` : run))}`;
}

export function rich(text: string): TemplateResult {
  return withSubscripts(runsOf(text));
}

/** For places that take no markup. */
export function flat(text: string): string {
  return runsOf(text).join('');
}
