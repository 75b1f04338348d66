/** Teaches the analyser the `@input` decorator, which gives a property an attribute in dash-case. */
const inputs = () => ({
  name: 'inputs',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const decorator = member.modifiers?.find(ts.isDecorator)?.getText();
      if (!decorator?.startsWith('@input(') || decorator.includes('attribute: false')) continue;
      const field = declaration.members.find(({ name }) => name === member.name.getText());
      field.attribute = field.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      (declaration.attributes ??= []).push({
        name: field.attribute,
        fieldName: field.name,
        type: field.type,
        description: field.description,
      });
    }
  },
  /** Keeps what a page may use. */
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      for (const element of module.declarations) {
        element.members = element.members.filter(
          ({ privacy, description }) => (privacy ?? 'public') === 'public' && description,
        );
        element.events = element.events?.filter(({ description }) => description);
      }
    }
    manifest.modules = manifest.modules.filter(({ declarations }) => declarations.length > 0);
  },
});

export default { globs: ['components/**/*.ts'], outdir: 'dist', packagejson: false, plugins: [inputs()] };
