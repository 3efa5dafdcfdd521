/**
 * Bytes as text, five characters for four bytes. The alphabet has no quote, backslash or slash, so the text can stand
 * in a string or a comment as it is.
 */
export const BASE_85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#%()*+,-.:;=?@[]^_{|}~';

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < BASE_85.length; digit++) digits[BASE_85.charCodeAt(digit)] = digit;
  const groups = Math.ceil(text.length / 5);
  const words = new DataView(new ArrayBuffer(groups * 4));
  for (let group = 0, at = 0; group < groups; group++) {
    let word = 0;
    // A short last group is filled with the highest digit.
    for (const end = at + 5; at < end; at++)
      word = word * 85 + (at < text.length ? (digits[text.charCodeAt(at)] ?? 0) : 84);
    words.setUint32(group * 4, word);
  }
  return new Uint8Array(words.buffer, 0, text.length - groups);
}

/** The build keeps packed text in a comment inside a function, because a comment is passed over and a string is parsed. */
export function packedText(holder: () => void): string {
  const source = holder.toString();
  return source.slice(source.indexOf('/*!') + 3, source.lastIndexOf('*/'));
}

function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

/** A worker's script: the packed files that it imports, each under its name, and then its code. */
export async function workerScript(code: () => void, files: Readonly<Record<string, () => void>>): Promise<Blob> {
  const constants = Object.entries(files).flatMap(([name, holder]) => [`const ${name}="`, packedText(holder), '";\n']);
  return new Blob([...constants, await gunzip(fromBase85(packedText(code)))], { type: 'text/javascript' });
}
