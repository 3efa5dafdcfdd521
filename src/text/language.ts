import { writtenWords } from './words';

/** Words that carry no topic: grammar, very common verbs, and the padding of speech. */
const STOP_WORDS = {
  en: `a about above across actually after again against ago all almost along already also although always am among an
    and another any anybody anyone anything anyway are aren't around as at away back basically be became because become
    becomes been before behind being below better between bit both but by came can can't cannot certainly come comes
    could couldn't definitely did didn't do does doesn't doing don't done down during each either else enough especially
    even ever every everybody everyone everything exactly example far feel feels felt few find first for found from gave
    get gets getting give gives go goes going gone gonna good got guess had hadn't happen happened happens has hasn't
    have haven't having he he's her here here's hers herself him himself his hmm honestly how however i i'd i'll i'm i've
    if in instead into is isn't it it's its itself just keep keeps kept kind kinda knew know last least less let let's
    like little look looks lot lots made make makes making many may maybe me mean means might mine more most mostly much
    must my myself nearly need needs neither never next no nobody none nor not nothing now obviously of off often oh ok
    okay on once one ones only onto or other others otherwise our ours ourselves out over own per perhaps pretty probably
    put quite rather really right said same saw say saying says see seem seems she she's should shouldn't simply since so
    some somebody someone something sometimes somewhere sort still stuff such suppose sure take takes tell than that
    that's the their theirs them themselves then there there's therefore these they they'd they'll they're they've thing
    things think this those though three through thus to told too took totally tried try trying twice two uh um under
    unless until up upon us use used usually very via want wanted wants was wasn't way we we'd we'll we're we've well
    went were weren't what what's whatever when whenever where whether which while who whole whom whose why will with
    within without won't would wouldn't yeah yes yet you you'd you'll you're you've your yours yourself`,
  es: `a ahora al algo alguien algún alguna algunas algunos allí ante antes aquí así aun aún aunque bien bueno cada casi
    como cómo con contra cosa cosas creo cual cuál cualquier cuando cuándo cuánto de debe decir del demasiado desde
    después donde dónde dos durante e ejemplo el él ella ellas ellos en entonces entre era eran eres es esa esas ese eso
    esos esta está estaba estamos están estar estas este esto estos estoy fue fueron ha había hace hacen hacer hacia hago
    han has hasta hay he hemos la las le les lo los luego más me mejor menos mi mí mientras mis misma mismo mucha muchas
    mucho muchos muy nada nadie ni no nos nosotros nuestra nuestro nunca o otra otras otro otros para parece pero pienso
    poco por porque puede pueden puedo pues que qué quien quién quiero quizá quizás realmente se sé sea según ser si sí
    sido siempre sin sino sobre solo sólo somos son soy su sus tal también tampoco tan tanto te tener tengo tiene tienen
    toda todas todavía todo todos tu tú tus un una unas uno unos va vale van veces vez voy y ya yo`,
  de: `ab aber alle allem allen aller alles als also am an andere anderen auch auf aus bei beim beispiel bereits besser bin
    bis bist da dabei dadurch dafür daher damit dann daran darauf darum das dass davon dazu dem den denen denke denn der
    des deshalb dich die dies diese diesem diesen dieser dieses dir doch dort drei du durch eben eher eigentlich ein eine
    einem einen einer eines einfach einmal er erst es etwa etwas fast finde für ganz gar geht genau gerade gibt glaube gut
    habe haben halt hast hat hatte hatten hätte hier ich ihm ihn ihnen ihr ihre ihren im immer in ins irgendwie ist ja jede
    jedem jeden jeder jedes jemand jetzt kann kaum kein keine keinen kommt können konnte könnte machen macht mal man
    manchmal mehr mein meine meinem meinen meiner mich mir mit muss müssen nach natürlich nein nicht nichts nie niemand
    noch nun nur ob obwohl oder oft ohne schon sehr sein seine seit selbst sich sie sind so sogar soll sollte sondern
    sonst über um und uns unser unsere unter viel viele vielleicht vom von vor wann war wäre waren warum was weil weiß
    weniger wenn wer werden wie wieder will wir wird wirklich wo wurde würde zu zum zur zwar zwei zwischen`,
  fr: `à afin ai ainsi alors après as assez au aucun aussi autre autres aux avais avait avant avec avez avoir avons beaucoup
    ben bien bon c'est c'était ça car ce cela celle celui ces cet cette ceux chaque chez chose choses comme comment contre
    crois d'un d'une dans de déjà depuis des deux dire dit doit donc dont du elle elles en encore enfin entre es est et
    étais était été être eu euh eux exemple faire fais fait faut fois font il ils j'ai j'avais jamais je juste la là le
    les leur leurs lorsque lui ma mais me même mes mieux moi moins mon n'a n'est ne ni non nos notre nous on ont ou où oui
    par parce parfois pas pendant pense personne peu peut peux plus plutôt pour pourquoi presque puis qu'il qu'on quand que
    quel quelle quelque qui quoi rien sa sais sans se selon ses si soit sommes son sont sous souvent suis sur surtout ta te
    tes toi ton toujours tous tout toute toutes très trop tu un une va vers voilà vos votre vous vraiment y`,
  pt: `a à acho agora aí ainda algo alguém algum alguma antes ao aos apenas aqui as às assim até bem bom cada coisa coisas
    com como da das de dela dele depois desde deve do dois dos e é ela elas ele eles em enquanto então entre era essa esse
    esta está estão estar estava este estou eu exemplo faço faz fazer fica foi foram há isso isto já lá mais mas me melhor
    menos mesma mesmo meu meus minha minhas muita muitas muito muitos na nada não nas né nem ninguém no nos nós nossa nosso
    num numa nunca o onde os ou outra outro para parece pela pelo pode podem pois por porque posso pouco pra qual quando
    quase que quem são se sei sem sempre ser seu seus sim só sobre sou sua suas talvez também tão tem têm tenho ter tinha
    tipo toda todas todo todos tudo um uma umas uns vai vez vezes você vou`,
  it: `a ad adesso agli ai al alla alle allora altro anche ancora avere aveva bene c'è che chi ci cioè come con cosa così
    credo cui da dal dalla degli dei del della delle di dopo dove due e è ed era essere fa fare forse fra gli già ha hanno
    ho i il in invece io la le lei lo loro lui ma mai me meglio meno mi mia mio molto ne nei nel nella niente noi non
    nostro o ogni ora penso per perché però più poco poi posso prima proprio può qualche qualcosa quando quasi quella
    quello questa questo qui quindi se sei sempre senza si sì sia solo sono stato su sua sul sulla suo tra troppo tu tutti
    tutto un una uno`,
  nl: `aan al alle alleen alles als altijd ben bij daar dan dat de denk deze die dit doen door dus echt een eens eigenlijk
    en er even gaat geen gewoon goed had heb hebben heeft heel hem het hier hij hoe hun iemand iets ik in is ja je jij kan
    kunnen maar me meer met mij mijn misschien moet na naar nee niet niets nog nooit nu of om omdat ons onze ook op over te
    tegen toch toen tot uit vaak van veel voor waar waarom want waren was wat we weer wel werd wie wij wil worden wordt ze
    zelf zich zij zijn zo zonder zou`,
  ru: `а без более больше будет бы был была были было быть в вам вас ведь во вообще вот все всё всегда всех вы где да даже
    для до думаю его ее её если есть еще ещё же за зачем здесь и из или им иногда их к кажется как когда конечно который
    кто ли лучше меня мне много может можно мой моя мы на над надо нас не нет ни никогда ничего но ну нужно о об один он
    она они оно от очень по под после потом потому почему почти при про просто с сам себе себя сейчас со так такой там
    тем то тогда того тоже только тут ты у уже хотя чем через что чтобы эти это этого этой этом этот я`,
  zh: `的 了 是 在 我 我们 我的 你 你们 他 她 它 他们 它们 这 那 这个 那个 这些 那些 这样 那样 这种 就 就是 都 也 还 还是 又 很 太
    更 最 不 不是 不会 不能 没 没有 有 和 与 或 或者 但 但是 而 而是 而且 因为 所以 如果 虽然 然后 其实 觉得 认为 感觉 发现 可能
    可以 应该 会 能 要 想 把 被 让 给 对 从 到 为 为了 为什么 什么 怎么 如何 吗 呢 吧 啊 嗯 一个 一些 一下 一样 一直 一 个 些 时候
    时 已经 只 只是 只有 才 再 去 来 说 做 上 下 里 中 后 前 得 地 着 过 比如 例如 自己 东西 事情 非常 真的 知道 现在 以后 之后 很多`,
  ja: `の に は を た が で て と し れ さ ある いる も する から な こと として い や など ない この ため その あの よう また もの
    という あり まで られ なる へ か だ これ それ あれ です ます でし まし ません 私 僕 思い 思う とても でも しかし だから そして
    ので けど ね よ えー えっと たぶん 例えば とき 時 なり でき できる`,
} as const;

/** The letters beyond a to z that each language in the Latin script writes. */
const OWN_LETTERS = {
  en: '',
  es: 'áéíóúüñ',
  de: 'äöüß',
  fr: 'àâæçéèêëîïôœùûü',
  pt: 'áàâãçéêíóôõú',
  it: 'àèéìòóù',
  nl: 'éëïóö',
};

/** Common words of languages that share short words with ours, and that none of ours has. Each counts double against ours. */
const STRANGERS = `ale ani jako jak jsem jsou když že není nebo podle pro protože tak také už ve ktorý som sú aj
  az egy és hogy meg mert mint vagy volt csak ez azt már még akkor amikor kell szerintem
  jest się że czy dla jestem który tylko bardzo ili nije biti što kao sam koji jer ki pa
  și să cu că sunt pentru din care pe amb els és perquè això més molt són quan unha máis cando
  och att är jag inte som för på det med av till og ikke jeg af til har ei että mutta kun myös ole
  bir bu ve için ile çok daha ama yang ini itu tidak untuk dengan saya ang mga ng wa kwa
  що це як але бо він вона та від щоб се че са това като од је су`;

export type Language = keyof typeof STOP_WORDS;

const LANGUAGES = Object.keys(STOP_WORDS) as Language[];

/** The languages that write a to z. Russian text is full of names and terms in those letters. */
const PLAIN_SPELLERS = ['ru', ...Object.keys(OWN_LETTERS)].reduce(
  (bits, language) => bits | bitOf(language as Language),
  0,
);
const NOT_RUSSIAN = /[іїєґўјљњћџѓќѕәғқңөұүһ]|ъ[^еёюя]/;
const SAMPLE_LENGTH = 2000;
const LEAST_SHARE = { stopWords: 0.15, kana: 0.1, han: 0.3 };
const MOST_FOREIGN_SHARE = 0.12;

let languagesByWord: Map<string, number> | undefined;

/** One bit for each of `LANGUAGES` in which the word is a stop word. It must be composed and in lower case. */
export function stopLanguages(word: string): number {
  if (!languagesByWord) {
    const table = (languagesByWord = new Map<string, number>());
    for (const [index, words] of [...Object.values(STOP_WORDS), STRANGERS].entries()) {
      for (const stop of words.split(/\s+/)) table.set(stop, (table.get(stop) ?? 0) | (1 << index));
    }
  }
  return languagesByWord.get(word) ?? 0;
}

/** One bit for each of `LANGUAGES` whose letters can spell the word. */
export function spellingLanguages(word: string): number {
  if (/^[a-z\d]*$/.test(word)) return PLAIN_SPELLERS;
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(word)) return bitOf('ja');
  if (/\p{sc=Han}/u.test(word)) return bitOf('ja') | bitOf('zh');
  if (/\p{sc=Cyrillic}/u.test(word)) return NOT_RUSSIAN.test(word) ? 0 : bitOf('ru');
  const others = [...word.replace(/[a-z\d]/g, '')];
  const fitting = Object.entries(OWN_LETTERS).filter(([, own]) => others.every((letter) => own.includes(letter)));
  return fitting.reduce((bits, [language]) => bits | bitOf(language as Language), 0);
}

/** What a word shows of the language that it is in. */
export interface LanguageSigns {
  /** As `stopLanguages` gives it. */
  readonly stopIn: number;
  /** As `spellingLanguages` gives it. */
  readonly speltIn: number;
}

/** The language whose stop words are commonest, if it can spell the rest and no stranger's words are commoner. */
export function languageBy(words: readonly LanguageSigns[]): Language | null {
  const count = (sign: keyof LanguageSigns): number[] => {
    const counts = new Array<number>(LANGUAGES.length + 1).fill(0);
    for (const word of words) {
      for (let bits = word[sign], i = 0; bits; bits >>= 1, i++) counts[i] = (counts[i] ?? 0) + (bits & 1);
    }
    return counts;
  };
  const [stops, spelt] = [count('stopIn'), count('speltIn')];
  const share = (counts: number[], language: Language): number =>
    (counts[LANGUAGES.indexOf(language)] ?? 0) / Math.max(1, words.length);
  if (share(spelt, 'ja') - share(spelt, 'zh') > LEAST_SHARE.kana) return 'ja';
  if (share(spelt, 'zh') > LEAST_SHARE.han) return 'zh';
  const strange = (2 * (stops[LANGUAGES.length] ?? 0)) / Math.max(1, words.length);
  const [best] = LANGUAGES.filter((language) => share(spelt, language) >= 1 - MOST_FOREIGN_SHARE - 0.5 / words.length)
    .filter((language) => share(stops, language) > Math.max(LEAST_SHARE.stopWords, strange))
    .sort((a, b) => share(stops, b) - share(stops, a));
  return best ?? null;
}

/** Whether lower-case words fit another language as well as this one, as "le menu" does. */
export function isCloseCall(words: readonly string[], language: Language): boolean {
  const stops = (one: Language): number => words.filter((word) => stopLanguages(word) & bitOf(one)).length;
  const canSpell = (one: Language): boolean => words.every((word) => spellingLanguages(word) & bitOf(one));
  return LANGUAGES.some((other) => other !== language && stops(other) >= stops(language) && canSpell(other));
}

/** The language of a text. Null stands for unknown: one that we do not know, or too little text to tell. */
export function detectLanguage(text: string): Language | null {
  const words = writtenWords(text.slice(0, SAMPLE_LENGTH)).map((word) => folded(word.text));
  return languageBy(words.map((word) => ({ stopIn: stopLanguages(word), speltIn: spellingLanguages(word) })));
}

function folded(word: string): string {
  return word.normalize('NFC').toLowerCase().replaceAll('’', "'");
}

export function bitOf(language: Language): number {
  return 1 << LANGUAGES.indexOf(language);
}

export function isStopWord(word: string, language: Language | null): boolean {
  if (!language) return false;
  return (stopLanguages(folded(word)) & bitOf(language)) !== 0;
}
