import { parseLink } from '../markdown/links';
import { rewriteRegions } from '../markdown/regions';
import { wordsOf } from '../text/words';
import type { FindTarget } from './public-notes';
import { byteLength, type Piece, webAddress, webLink, WITHHELD } from './rich-text';

/** Words up to this size, in UTF-8, are too common to give a title away. */
const COMMON_WORD_BYTES = 3;
const LOCAL_ADDRESS = /\b(?:obsidian|file|app):\/\/[^\s`'")\]]*/gi;
const WIKILINK_TEXT = /\[\\?\[([^[\]\n]+?)\\?\]\\?\]/g;

export function linkPiece(source: string, find: FindTarget): Piece {
  const { linkpath, label: written, external } = parseLink(source);
  const label = rewriteRegions(written, (inner, { kind }) => (/embed|link|html/.test(kind) ? '' : inner)).trim();
  const address = external ? webAddress(linkpath) : null;
  if (address) return webLink(label && label !== linkpath ? withoutLocalNames(label, find) : address, address);
  if (external) {
    const text = harmless(label, [linkpath.replace(/%[\da-f]{2}/gi, ' '), decoded(linkpath)]);
    return linkpath.search(LOCAL_ADDRESS) === 0 ? { text, toPrivateNote: true } : { text };
  }

  const { published, names } = find(linkpath);
  const hasOwnLabel = label !== '' && (!source.endsWith(']]') || source.includes('|'));
  if (!linkpath) return { text: label || WITHHELD };
  if (!published) return { text: hasOwnLabel ? harmless(label, names) : WITHHELD, toPrivateNote: true };
  return { text: hasOwnLabel && label !== linkpath ? label : published.title, mention: { uri: published.uri } };
}

/** A bare address. Only those on the web are kept. */
export function addressPiece(source: string): Piece {
  const written = source.replace(/^<|>$/g, '');
  const address = webAddress(written.startsWith('www.') ? `https://${written}` : written);
  if (!address) return { text: WITHHELD };
  return webLink(written.includes('@') ? address : written, address);
}

/** For text that holds no working links, such as code, but may still spell out a private note's name or address. */
export function withoutLocalNames(text: string, find: FindTarget): string {
  return text.replace(LOCAL_ADDRESS, WITHHELD).replace(WIKILINK_TEXT, (source, inner: string) => {
    const { linkpath } = parseLink(`[[${inner}]]`);
    return linkpath && find(linkpath).exists ? WITHHELD : source;
  });
}

/** A label is the author's own prose, and stays, unless it echoes what the private thing is called. */
function harmless(label: string, names: readonly string[]): string {
  const words = new Set(wordsOf(label));
  const echoes = (name: string): boolean => {
    const nameWords = new Set(wordsOf(name));
    const shared = [...nameWords].filter((word) => words.has(word));
    const oneHoldsTheOther = shared.length > 0 && shared.length === Math.min(words.size, nameWords.size);
    return oneHoldsTheOther || shared.some((word) => byteLength(word) > COMMON_WORD_BYTES);
  };
  return words.size === 0 || names.some(echoes) ? WITHHELD : label;
}

function decoded(address: string): string {
  return [...new URLSearchParams(`address=${address}`).values()].join(' ');
}
