// Each function takes over <main>, and resolves to a function that renders another tree there.
import { createElement, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { createSSRApp, nextTick, shallowRef } from 'vue';
import { reactTree, vueTree } from './trees.js';

function react(first) {
  return new Promise((resolve) => {
    function App() {
      const [tree, setTree] = useState(first);
      useEffect(() => resolve((next) => flushSync(() => setTree(next))), []);
      return reactTree(tree);
    }
    hydrateRoot(document.querySelector('main'), createElement(App));
  });
}

async function vue(first) {
  const tree = shallowRef(first);
  createSSRApp({ render: () => vueTree(tree.value) }).mount('main');
  return (next) => {
    tree.value = next;
    return nextTick();
  };
}

window.hydrate = { react, vue };
