// The code that makes pictures is downloaded when the reader first saves one.
import type * as Picture from './picture.js';

let loaded: typeof Picture | undefined;

export async function loadPictures(): Promise<typeof Picture> {
  loaded ??= await import('./picture.js');
  return loaded;
}

/** For a drawing's `picture` method, which runs only after `loadPictures`. */
export function pictures(): typeof Picture {
  if (!loaded) throw new Error('The code for pictures has not been loaded.');
  return loaded;
}
