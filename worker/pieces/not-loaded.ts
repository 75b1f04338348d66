/** It is not an `InputError`, since the input is not at fault, and the loader is too small to hold that class. */
export function notLoaded(file: string): Error {
  const message = `A part of this calculator (${file}) could not be loaded. Check the connection, and try again.`;
  return Object.assign(new Error(message), { code: 'not-loaded' });
}
