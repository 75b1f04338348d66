/** Where embed code should load the classic script from. The script that the page runs puts its own address here. */
export const scriptAddress = { url: 'lna-elements.js' };

export function setScriptUrl(url: string): void {
  scriptAddress.url = url;
}
