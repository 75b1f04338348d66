// Writes docs/reference.md from the manifest. With --check it only tells whether that file is up to date.
import { readFileSync, writeFileSync } from 'node:fs';

const TARGET = 'docs/reference.md';
const code = (text) => (text ? `\`${text}\`` : '');

function table(columns, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
  return rows.length > 0 ? `\n${[columns, columns.map(() => '---'), ...rows].map(line).join('')}` : '';
}

function describe({ tagName, summary, members, events = [], cssParts = [] }) {
  const named = (items) => items.map(({ name, description }) => [code(name), description]);
  const properties = members.map(({ attribute, name, type, description }) => [
    code(attribute),
    code(name),
    code(type?.text),
    description,
  ]);
  return `\n## \`<${tagName}>\`\n\n${summary}\n${table(['attribute', 'property', 'type', ''], properties)}${table(['event', ''], named(events))}${table(['part', ''], named(cssParts))}`;
}

const elements = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);
const text = `# Element reference

Generated from the source by \`npm run docs\`. [Using the elements](elements.md) explains what they have in common.
${elements
  .sort((a, b) => a.tagName.localeCompare(b.tagName))
  .map(describe)
  .join('')}`;

if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8') !== text) throw new Error(`${TARGET} is out of date. Run: npm run docs`);
