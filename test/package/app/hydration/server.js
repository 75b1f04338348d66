// Prints the HTML for a tree of tags. Arguments: the framework, and the tree as JSON.
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { reactTree, vueTree } from './trees.js';

const framework = process.argv[2];
const tree = JSON.parse(process.argv[3]);
console.log(
  framework === 'react' ? renderReact(reactTree(tree)) : await renderVue(createSSRApp({ render: () => vueTree(tree) })),
);
