import { InputError } from '../../../core/errors.js';
import { checkFileSize } from '../../../core/limits.js';

/** The bytes at `src`, or an error that says why not and what to do. */
export async function fetchFile(src: string, signal?: AbortSignal): Promise<Uint8Array> {
  try {
    const response = await fetch(src, { signal });
    if (!response.ok) {
      const cause = response.status === 404 ? 'The file was not found (404). Check its address.' : `The server answered with status ${response.status}.`;
      throw new InputError('load-failed', cause);
    }
    checkFileSize(Number(response.headers.get('content-length')));
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('load-failed', likelyCause(src));
  }
}

/** Browsers do not tell a script why a request failed. */
function likelyCause(src: string): string {
  if (!URL.canParse(src, document.baseURI)) return 'This is not a valid address.';
  const { protocol, origin } = new URL(src, document.baseURI);
  if (protocol === 'file:') {
    return 'A page opened from disk cannot fetch files. Put the data in a <script type="text/touchstone"> inside the element, or serve the page over HTTP.';
  }
  return origin === self.origin
    ? 'The request failed. Check the connection, and the page’s Content-Security-Policy.'
    : 'The request failed, most likely because the other site does not allow cross-origin requests (CORS). Put a copy of the file on this site.';
}
