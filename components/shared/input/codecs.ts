// They are in two files, since a page loads a file whole and a plain chart needs only the first.
export * from './value-codecs.js';
export * from './design-codecs.js';
