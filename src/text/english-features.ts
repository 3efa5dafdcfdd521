import { BLAND, type Clause, isFinite, isNoun } from './english';
import { isStopWord } from './language';
import { type Features, wordWeights } from './scorer';
import { type PartOfSpeech, type Tagged } from './tagger';

/** Kinds of words, by what they tell of a sentence. All are closed classes: no kind lists what may be said. */
const KINDS: Readonly<Record<string, RegExp>> = {
  me: /^(?:i|me|my|myself)$/,
  us: /^(?:we|us|our|ourselves)$/,
  you: /^(?:you|your|yourself)$/,
  third: /^(?:he|she|him|his|her)$/,
  it: /^(?:it|they|them|their|its)$/,
  pointing: /^(?:this|these|those|here)$/,
  anyone: /^(?:people|someone|somebody|nobody|everyone|everybody|anyone|humans?)$/,
  vague: /^(?:things?|stuff|something|whatever|anything|everything|lot|bit|way|ways)$/,
  padding: /^(?:like|kind|sort|really|just|pretty|super|gonna|wanna|definitely|totally|very|so)$/,
  feeling:
    /^(?:great|good|awesome|amazing|cool|fun|nice|interesting|crazy|love|excited|exciting|glad|fascinating|important|funny|weird)$/,
  passing:
    /^(?:now|today|tomorrow|yesterday|ago|currently|soon|eventually|suddenly|still|already|again|next|last|'ll|'ve|'d|going)$/,
  always: /^(?:always|never|every|only|most|usually|often|rarely|tend|tends|apt|mostly|seldom)$/,
  denial: /^(?:not|n't|no|without|cannot|nothing)$/,
  than: /^(?:than|instead|rather)$/,
  condition: /^(?:if|when|whenever|unless|until|once)$/,
  cause: /^(?:because|by|through)$/,
  duty: /^(?:should|must|need|needs|can|ca|requires?)$/,
  unreal: /^(?:would|could|might|maybe)$/,
  saying: /^(?:say|says|said|saying|talk|talking|talked|tell|ask|mean|know|guess|want|wanted|let)$/,
  quotation: /^["“”]$/,
  pause: /^(?:[,;:(-]|--|\.\.\.)$/,
  also: /^(?:also|another|other|then|and|or)$/,
  the: /^the$/,
};
const PARTS_COUNTED: readonly PartOfSpeech[] = ['Name', 'Vd', 'Vs', 'Ns', 'Er', 'Num', 'Wh', 'Filler', 'Vg'];
const ABSTRACT = /..(?:tions?|sions?|ments?|ness|ity|ities|[ae]nce|ships?|ure|isms?|ory|ing)$/;
const COPULA = /^(?:is|are|'s|'re|am|'m)$/;

/** What any run of words is like. */
export function wordFeatures(tokens: readonly Tagged[]): Features {
  const few = (test: (token: Tagged) => boolean): number => Math.log2(1 + Math.min(3, tokens.filter(test).length));
  const words = tokens.filter(({ part }) => part !== 'Mark');
  const telling = words.filter(isTelling);
  const weighed = weighedWords(tokens);
  return {
    bias: 1,
    wording: weighed.reduce((sum, word) => sum + (wordWeights().get(word) ?? 0), 0) / Math.sqrt(weighed.length || 1),
    ...Object.fromEntries(
      Object.entries(KINDS).map(([kind, pattern]) => [kind, few(({ word }) => pattern.test(word))]),
    ),
    ...Object.fromEntries(PARTS_COUNTED.map((counted) => [counted, few(({ part }) => part === counted)])),
    length: Math.log2(1 + words.length) - 3,
    substance: Math.log2(1 + Math.min(8, telling.length)) - 2,
    density: (4 * telling.length) / Math.max(1, words.length) - 1,
    nouns: few((token) => isTelling(token) && isNoun(token) && token.part !== 'Name'),
    abstract: few((token) => isTelling(token) && isNoun(token) && ABSTRACT.test(token.word)),
    rare: few((token) => isTelling(token) && token.part !== 'Name' && !wordWeights().has(token.word)),
    tellingVerbs: few((token) => isTelling(token) && ['Vs', 'Vp', 'V'].includes(token.part)),
  };
}

/** The words that have a weight of their own, but for those of grammar. */
export function weighedWords(tokens: readonly Tagged[]): string[] {
  return tokens
    .map(({ word }) => word)
    .filter((word) => /^[a-z]{3}/.test(word) && wordWeights().has(word) && !isStopWord(word, 'en'));
}

/** What a clause's subject and verb are like. */
export function clauseFeatures({ tokens, verb, subject, tense, isGuessed }: Clause): Features {
  const [first, main] = [tokens[subject], tokens[verb]];
  const [head, tail] = [tokens.slice(subject, verb), tokens.slice(verb + 1)];
  const next = tail.find(({ part }) => part !== 'Adv');
  const isCopula = COPULA.test(main?.word ?? '');
  const isNamed = head.some((token) => isTelling(token) && (isNoun(token) || token.part === 'Vg'));
  return {
    past: tense === 'past',
    advice: tense === 'advice',
    guessed: isGuessed,
    conditional: subject > 0,
    subjectNamed: isNamed,
    subjectBare: isNamed && ['N', 'Ns', 'Adj', 'Vg', 'Vn', 'Er'].includes(first?.part ?? ''),
    subjectAny: isNamed && /^(?:an?|every|most|no)$/.test(first?.word ?? ''),
    subjectThe: first?.word === 'the',
    subjectOwned: first?.part === 'Poss',
    subjectName: head.some(({ part }, at) => part === 'Name' && at + subject > 0),
    subjectI: first?.word === 'i',
    subjectWe: first?.word === 'we',
    subjectThere: first?.part === 'There',
    subjectLong: Math.max(0, head.length - 6) / 4,
    copula: isCopula,
    copulaAdjective: isCopula && next?.part === 'Adj' && tail.length <= 4,
    ongoing: isCopula && next?.part === 'Vg',
    perfect: /^(?:ha(?:ve|s)|'ve)$/.test(main?.word ?? '') && next?.part === 'Vn',
    verbTelling: main !== undefined && isTelling(main) && tense === 'present',
    emptyTail: !tail.some((token) => isTelling(token) || token.part === 'Er'),
    clauses: Math.max(0, tokens.filter(isFinite).length - 2),
    tooLong: Math.max(0, tokens.length - 16) / 5,
    tooShort: tokens.length <= 4,
  };
}

function isTelling({ word, part }: Tagged): boolean {
  return part !== 'Mark' && /^\p{L}{2}/u.test(word) && !isStopWord(word, 'en') && !BLAND.has(word);
}
