import { InputError } from '../../../core/errors.js';
import { checkFileSize, readChecked } from '../../../core/limits.js';
import { isPrinting } from '../element/presence.js';

/** The bytes at `src`, or an error that says why not and what to do. */
export async function fetchFile(src: string, signal?: AbortSignal): Promise<Uint8Array> {
  try {
    const early = isPrinting() && fetchAtOnce(src);
    if (early) return early;
    const response = await fetch(src, { signal });
    if (!response.ok) {
      const cause =
        response.status === 404
          ? 'The file was not found (404). Check its address.'
          : `The server answered with status ${response.status}.`;
      throw new InputError('load-failed', cause);
    }
    checkFileSize(Number(response.headers.get('content-length')));
    // A server may give no length, or that of the compressed file.
    return await readChecked(response.body, checkFileSize);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('load-failed', likelyCause(src));
  }
}

/** For an element that was never scrolled to, on a page that is being printed. */
function fetchAtOnce(src: string): Uint8Array | undefined {
  const request = new XMLHttpRequest();
  request.open('GET', src, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  const { status, responseText: text } = request;
  return status === 200 ? new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)) : undefined;
}

/** Browsers do not tell a script why a request failed. */
function likelyCause(src: string): string {
  if (!URL.canParse(src, document.baseURI)) return 'This is not a valid address.';
  const { protocol, origin } = new URL(src, document.baseURI);
  if (protocol === 'file:') {
    return (
      'A page opened from disk cannot fetch files. ' +
      'Put the data in a <script type="text/touchstone"> inside the element, or serve the page over HTTP.'
    );
  }
  return origin === self.origin
    ? 'The request failed. Check the connection, and the page’s Content-Security-Policy.'
    : 'The request failed, most likely because the other site does not allow cross-origin requests (CORS). ' +
        'Put a copy of the file on this site.';
}
