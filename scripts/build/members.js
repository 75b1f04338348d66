// A minifier cannot tell which property names are ours alone. This finds them, and gives each one short name for all
// pieces. It goes by the name, not by the type, so a name is kept if any one of its uses might be seen from outside.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { applyEdits, nodesIn } from './syntax.js';

const SOURCES = ['core', 'worker', 'components'];
/** Whatever the browser or a library names, it may also read or call. */
const FOREIGN = [
  { folder: 'node_modules/typescript/lib', pattern: /^lib\.(dom|es).*\.d\.ts$/ },
  ...['@lit/reactive-element', 'lit-element', 'lit-html', 'comlink', 'complex.js', 'fflate/lib', 'uplot'].map(
    (name) => ({ folder: `node_modules/${name}`, pattern: /\.d\.m?ts$/ }),
  ),
];
/** These classes are used from outside the pieces: by the loader's own script, or through the core's exports. */
const SHARED_CLASSES = /^(worker[\\/]pieces|core[\\/]errors)/;
const WORD = /[A-Za-z_$][\w$]*/g;

function filesIn(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}

function foreignNames() {
  const files = FOREIGN.flatMap(({ folder, pattern }) => filesIn(folder, pattern));
  const withoutComments = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\//gs, '');
  return files.flatMap((file) => withoutComments(file).match(WORD) ?? []);
}

function hasModifier(node, kind) {
  return node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** The page sees an element's public members. Any other class is a helper that it never sees. */
function isHidden(member, owner) {
  const isElement = owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return (
    !isElement ||
    hasModifier(member, ts.SyntaxKind.PrivateKeyword) ||
    hasModifier(member, ts.SyntaxKind.ProtectedKeyword) ||
    ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal')
  );
}

/** Whether this declares a field of plain data, which may go to the worker, into storage or to the page. */
function isDataField(node) {
  const inLiteral = node.parent && ts.isObjectLiteralExpression(node.parent);
  return inLiteral || ts.isPropertySignature(node) || ts.isExportSpecifier(node) || isExported(node);
}

/** A module's exports are read as properties after `import()`, and a service's by their names. */
function isExported(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return hasModifier(statement, ts.SyntaxKind.ExportKeyword);
}

/** The names that are only ever those of hidden class members, the most used first. */
export function hiddenMemberNames() {
  const kept = new Set(foreignNames());
  const hidden = new Set();
  const uses = new Map();
  for (const file of SOURCES.flatMap((folder) => filesIn(folder, /\.ts$/))) {
    const visit = (node) => {
      const name = node.name?.text;
      const isParameterField = ts.isParameterPropertyDeclaration(node, node.parent ?? node);
      const owner = isParameterField ? node.parent.parent : node.parent;
      const isMember = owner && ts.isClassLike(owner) && (isParameterField || ts.isClassElement(node));
      if (name && isMember) (isHidden(node, owner) && !SHARED_CLASSES.test(file) ? hidden : kept).add(name);
      else if (name && isDataField(node)) kept.add(name);
      // Text may name a member, as in `'owner' in child`. In a type, it is gone before the code runs.
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
      if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return [...hidden].filter((name) => !kept.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
}

function propertyNamedBy(node) {
  if (node.computed) return undefined;
  if (node.type === 'MemberExpression') return node.property;
  return ['Property', 'MethodDefinition', 'PropertyDefinition'].includes(node.type) ? node.key : undefined;
}

export function shortenMembers() {
  const shortNames = new Map(hiddenMemberNames().map((name, rank) => [name, `$${rank.toString(36)}`]));
  function editOf(node) {
    const { name, start, end } = propertyNamedBy(node) ?? {};
    const short = shortNames.get(name);
    return short ? { start, end, text: node.shorthand ? `${short}: ${name}` : short } : [];
  }
  return {
    name: 'shorten-members',
    transform(code, id) {
      if (!/[\\/]build[\\/](core|worker|components)[\\/]/.test(id)) return null;
      return applyEdits(code, nodesIn(this.parse(code)).flatMap(editOf));
    },
  };
}
