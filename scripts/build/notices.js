import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r', '').trim();
const { dependencies } = JSON.parse(read('package.json'));

function noticeOf(name) {
  const { version, license } = JSON.parse(read(`node_modules/${name}/package.json`));
  return { name, heading: `${name} ${version} (${license})`, license, text: read(`node_modules/${name}/LICENSE`) };
}

const notices = Object.keys(dependencies).map(noticeOf);

/** The Apache licence is long, and its appendix is the notice that it asks for. */
function shortened({ license, text }) {
  return license === 'Apache-2.0' ? text.slice(text.lastIndexOf('Copyright ')).replace(/^ +/gm, '') : text;
}

/** NOTICES.txt: the whole licence of each bundled library. */
export const noticesFile = notices.map(({ heading, text }) => `${heading}\n\n${text}\n`).join('\n\n');

/** For a file that may be copied alone. */
export const fullBanner = [
  `/*! lna-elements. ${read('LICENSE').match(/Copyright.*/)[0]}. MIT licence. It includes these libraries.`,
  ...notices.map((notice) => `${notice.heading}\n${shortened(notice)}`),
  '*/',
].join('\n\n');

/** For a file that needs the rest of its folder. */
export const shortBanner = '/*! lna-elements, MIT licence. NOTICES.txt has those of the libraries in it. */';
