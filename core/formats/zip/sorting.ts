// What can be told of a file without unpacking anything. The elements may import it.

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^./]|thumbs\.db$|desktop\.ini$)|\/$/i;
const DOCUMENT = /\.(pdf|docx?|xlsx?|pptx?|od[ts]|rtf|html?|md|url|png|jpe?g|gif|bmp|svg|exe|dll|lib|mod|cir|ste?p)$/i;
const NOTICE = /(^|\/)(read ?_?me|licen[cs]e|disclaimer)[^/]*$/i;

/** By its first four bytes: those of a zip's first file, or of an empty zip. */
export function isZip(bytes: Uint8Array): boolean {
  // eslint-disable-next-line no-control-regex -- the signatures have control characters
  return /^PK(\x03\x04|\x05\x06)/.test(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** A folder, a hidden file, or what an operating system leaves behind. */
export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
}

/** What vendors pack beside their data: data sheets, pictures, programs and SPICE models. */
export function isDocument(path: string): boolean {
  return DOCUMENT.test(path) || NOTICE.test(path);
}
