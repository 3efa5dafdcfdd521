/** The AT Protocol packages call this, and iOS has it only from 17. The bundler puts it in place of the global one. */
function canParse(url: string | URL, base?: string | URL): boolean {
  try {
    // Old Safari refuses a base that is given but undefined.
    void (base === undefined ? new URL(url) : new URL(url, base));
    return true;
  } catch {
    return false;
  }
}

export { canParse as 'URL.canParse' };
