import { readFileSync } from 'node:fs';

/** The fenced blocks of one language in a page of the manual. */
export const snippets = (path, language) =>
  [...readFileSync(path, 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
