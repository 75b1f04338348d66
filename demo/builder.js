const [form, stage, statusLine, codeBox] = ['form', '#stage', '#status', '#code'].map((selector) =>
  document.querySelector(selector),
);
const scriptUrl = new URL('../dist/lna-elements.js', location.href);
/** Each element that has been chosen, so that going back to one finds it as it was left. */
const widgets = new Map();

function showWidget() {
  const tag = form.elements.element.value;
  if (!widgets.has(tag)) widgets.set(tag, document.createElement(tag));
  stage.replaceChildren(widgets.get(tag));
}

/** The script tag, and the widget. */
async function markup() {
  const [script, ...rest] = (await stage.firstChild.embedCode()).split('\n');
  const widget = rest.join('\n');
  return [script, form.elements.figure.checked ? widget.replace(/^<[\w-]+/, '$& readonly') : widget];
}

async function copy(code) {
  Object.assign(codeBox, { value: code, hidden: false });
  const copied = await navigator.clipboard?.writeText(code).then(
    () => true,
    () => false,
  );
  return copied ? 'Copied.' : 'Select the code below and copy it.';
}

/** As the frame will show it, with its padding. */
async function heightOf(widget) {
  widget.readonly = form.elements.figure.checked;
  await widget.settled;
  const height = widget.offsetHeight + 40;
  widget.readonly = false;
  return height;
}

const actions = {
  async tag() {
    return `${await copy((await markup()).join('\n'))} The script’s address is this site’s; put a copy on your own to keep it as it is.`;
  },

  async frame() {
    const fragment = await LnaEmbed.fragmentOf((await markup())[1]);
    const height = await heightOf(stage.firstChild);
    const attributes = `title="${form.elements.element.selectedOptions[0].text}" width="100%" height="${height}" frameborder="0" allow="clipboard-write"`;
    return copy(`<iframe src="${new URL('embed.html', scriptUrl)}#${fragment}" ${attributes}></iframe>`);
  },

  async file() {
    const [, widget] = await markup();
    const source = await fetch(scriptUrl).then(
      (response) => response.blob(),
      () => Promise.reject(new Error('The script cannot be read from disk. Serve this page with npm start.')),
    );
    // As data, the script needs no escaping, whatever tags its own text holds.
    const address = await new Promise((resolve) =>
      Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(
        new Blob([source], { type: 'text/javascript' }),
      ),
    );
    const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${form.elements.element.selectedOptions[0].text}</title>
<style>body { max-width: 62rem; margin: 1rem auto; padding: 0 0.75rem; font: 1rem/1.5 system-ui, sans-serif; color-scheme: light; }</style>
${widget}
<script src="${address}"></script>
</html>
`;
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(new Blob([page], { type: 'text/html' })),
      download: `${form.elements.element.value}.html`,
    });
    link.click();
    return `Saved as ${link.download}.`;
  },
};

for (const [id, action] of Object.entries(actions)) {
  document
    .getElementById(id)
    .addEventListener('click', async () => (statusLine.textContent = await action().catch((error) => error.message)));
}
form.elements.element.addEventListener('change', showWidget);
showWidget();
