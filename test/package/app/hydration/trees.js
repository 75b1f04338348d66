// A tree is { tag, props, children }, so that one test serves both frameworks, on the server and in the page.
import { createElement } from 'react';
import { h } from 'vue';

export function reactTree({ tag, props, viaRef, children = [] }) {
  const ref = viaRef && ((element) => void (element && Object.assign(element, viaRef)));
  return createElement(tag, { ...props, ref }, ...children.map(reactTree));
}

export function vueTree({ tag, props, children = [] }) {
  return h(tag, props, children.map(vueTree));
}
