import type { Language } from './language';

/**
 * What marks the parts of a sentence in one language. Each entry is a list of patterns, parted by semicolons.
 * A pattern matches whole words, unless it starts with a comma or ends with an apostrophe.
 */
export interface Phrasebook {
  /** Say nothing at the start of a sentence, or between commas. */
  readonly fillers: string;
  /** Tie a sentence to the one before, and can go without harm to its grammar. */
  readonly connectives: string;
  /** Turn to another idea. */
  readonly shifts: string;
  /** Announce the speaker's own view. What follows is a full sentence. */
  readonly stances: string;
  /** A claim that starts with one of these leans on what came before. */
  readonly leaning: string;
  /** A claim that holds one of these anywhere points outside itself. */
  readonly pointers: string;
  /** Start a reason or an aside, which a claim can do without. */
  readonly asides: string;
  /** Start a clause that can be a claim of its own. */
  readonly restarts: string;
  /** Start a clause that overrules the one before. */
  readonly contrasts: string;
  /** What follows is supposed or reported, not asserted. */
  readonly suppositions: string;
  readonly negations: string;
  /** Mark an anecdote rather than an idea. */
  readonly anecdotes: string;
  /** Mark a general claim. */
  readonly generalities: string;
  /** Mark talk about the conversation itself. */
  readonly smallTalk: string;
  /** Show that what came just before is not the speaker's view: a slip, a joke, or someone else's mistake. */
  readonly disownings?: string;
}

const ADVERB = '(?:really |actually |just |also |do |now |still |honestly |strongly |always |personally )?';

const ENGLISH_PHRASES: Phrasebook = {
  fillers: `u+[mh]+; erm?; h+m+; ah+; oh+(?: (?:my )?(?:god|gosh|dear|man|boy))?; gosh; yeah; yep; yes; okay; ok; wow; hey; i mean; honestly; basically; anyway;
    to be honest; (?:right|well)(?= so ); (?:so|but|and) (?:yeah|like(?=,)); lol; haha; (?:well|right|sure|look|like|no|exactly|correct|totally|absolutely|you know)(?=[,.!…])`,
  connectives: `and; but; so(?! (?:many|much|few|little|far|long|that)); or; because(?! of); also; plus; then; actually;
    still(?=,); now(?! that); however(?=,); again(?=,); really(?=,); obviously; of course; in fact;
    in the end; in short; overall(?=,); ultimately; essentially; generally(?: speaking)?(?=,); frankly; ironically; therefore;
    at the end of the day; in other words; on the other hand; that said; first(?:ly)?(?=,); second(?:ly)?(?=,);
    finally; (?:and )?yet; looking back; moreover; furthermore; besides(?=,); thus; hence; (?:bear|keep)(?:ing)? in mind(?: that)?; technically; the lesson (?:here|there) is(?: that)?; remember(?=,); separately; by the way; on a different note; third(?:ly)?(?=,); the short answer is; whereas; see(?=,); sort of(?=,); interestingly(?: enough)?; i (?:dis)?agree, (?:since|because); you see(?=,)`,
  shifts: `(?:and |oh,? and )?also; another (?:thing|point|lesson); the other thing; separately; second(?:ly)?(?=,);
    third(?:ly)?(?=,); by the way; on a different note`,
  stances: `i ${ADVERB}(?:think|believe|guess|suspect|suppose|reckon|feel like|would say|would argue|would contend)(?: that)?(?! (?:about|of|in|so|back) );
    i'd (?:say|argue)(?: that)?; i always (?:say|tell (?:them|people))(?: that)?; there(?:'s| is) a way in which; we know that; i(?:'m| am) (?:convinced|sure|pretty sure)(?: that)?;
    (?:i|we)(?:'ve| have)? ${ADVERB}(?:come to )?(?:learn(?:ed|t)?|reali[sz]ed?|noticed?|found|find|discovered|know|feel|believe|think|concluded) that;
    (?:i|we)(?:'ve| have)? (?:learned|learnt|reali[sz]ed|noticed)(?! (?:to|how|about|from|a) );
    (?:what|the thing) (?:(?!wrong|used|thought|assum|say|claim|people)\\S+ ){1,5}(?:is|was),? that;
    (?:the|my|one|another|our) (?:\\w+ )?(?:point|lesson|thing|truth|insight|takeaway|view|reality|fact|conclusion|theory|hunch|problem|rule)(?:, if any,)? (?:is|was)(?: that|,|:);
    (?:it|that|this) (?:taught|showed|tells|convinced) (?:me|us) that; (?:it )?turns out(?: that)?; it seems to me(?: that)?;
    in my (?:experience|view|opinion)(?! (?:with|of|as|at|in) ); from my (?:perspective|experience); for me(?=,); to me(?=,); personally`,
  leaning: `it(?!(?:'s| is| takes) (?:\\w+ ){1,3}to (?!(?:me|you|us|the|a) )); its; this; that; these; those; they; them; their;
    he; she; his; her; him; there(?!'s| is| are); here; which; who; whom; whose; where; why; how; whether; such; same;
    the (?:same|other|latter|former|first|second|third|last|rest|reason|result|answer|final|opposite|idea(?! of)|next|one);
    another; others?; both; either; neither; one(?= (?:is|was|of them|could|would))|one(?=,); each(?= (?:is|has));
    for (?:example|instance); like; not(?! (?:every|all)); just; even(?! (?:a|an|the) ); instead; otherwise; though; whereas;
    as; than; to; of; from; for (?:\\w+ ){1,2}to; about; since; until; so(?! much| many); kind of; sort of; especially; including; assuming;
    (?:some |many |most )?(?:people|someone|critics|everyone) (?:\\w+ )?(?:say|says|argue|claim); i used to (?:think|believe);
    similar(?:ly)?; see; read more; let'?s; say; imagine;
    is; are; was; were; do(?! not); does; did; can; could; would; should; have; has; had; will; some(?= (?:are|were|will|of))`,
  pointers: `this; these; those(?! who); such(?! as); he; she; him; (?:his|her)(?! own); here;
    the latter; the former; the lesson there; as well(?! as); too$; either$; instead$; though$; that$; so$;
    (?:of|in|on|at|to|for|with|from|about|like|by|into|do|does|did|doing|all|and|because|when|if|than) that;
    that(?:'s| way| kind| sort| point| time| one| much)`,
  asides: `because(?! of); and that(?:'s| is); , (?:since|which|like|especially|even|although|though|whereas|while|for example|for instance|at least|i\\.e\\.|e\\.g\\.|right|as|in that|no matter|whether|so that|which is why)`,
  restarts: `because(?! of); , (?:so(?! that)|and); so(?= (?:i|we|you|the) ); and(?= (?:i|we|you|then) );
    (?:is|was|me|us|reali[sz]ed?|learn(?:ed|t)|found|noticed?|shown|shows?|know|remember|recogni[sz]e) that(?!')`,
  contrasts: `but(?! also); , yet`,
  suppositions: `if; when; fear; worry; hope; idea; belief; theory; assumption; misconception; argument; lie; story; told; tell; whether; whenever; unless; suppose; imagine; say; says; said; saying; claims?; argues?; thought; used to;
    assumed?; myth; wonder; wondering; people think; (?:don't|do not) (?:think|believe); like`,
  negations: `not; never; no; nobody; nothing; cannot; rarely; \\w+n't`,
  anecdotes: `i; im; ive; my; we; our; yesterday; today; ago; last (?:week|month|year|time|spring|summer|autumn|fall|winter)`,
  generalities: `because; than; only; always; never; every; most; people; usually; often; rarely; tends?; requires?; means;
    matters?; without; unless; should; must; cannot; essential; key; critical; important; depends; not`,
  disownings: `(?:that|this|which|it|he|she|they)(?:'s|'re| is| was| are| were) (?:\\w+ )?(?:wrong|false|nonsense|rubbish|a myth|backwards|not (?:true|so|the case))(?: about (?:that|it))?(?=[,.!;:]|$);
    (?:that|this|it) (?:isn't|wasn't|turned out not to be) (?:true|so|the case)(?=[,.!;:]|$); (?:i'm|i am|i was|just|only) (?:\\w+ )?(?:joking|kidding|being sarcastic);
    (?:i mean(?:t)?|it's) the (?:opposite|other way a?round)(?=[,.!;:]|$); (?:scratch|strike) that; i take (?:that|it) back; i misspoke;
    i (?:don't|do not|no longer) (?:(?:think|believe) (?:that|so|it)|agree|buy (?:that|it))(?: any ?more)?(?=[,.!;:]|$); i don't any ?more; i was wrong(?=[,.!;:]|$)`,
  smallTalk: `(?:hang|hold) on(?=[,.!]); (?:some(?:one|body)'s|some(?:one|body) is) at the door; one sec(?:ond)?(?=[,.!]); where (?:to|do i) (?:start|begin); thanks; thank you; hello; hi; bye; goodbye; (?:good|great|interesting|hard|tough|fair) (?:question|point);
    let me (?:think|see); i (?:don't|do not) (?:really )?know; (?:i'm )?not (?:really )?sure; no idea(?! \\w+ (?:they|he|she)); dunno;
    that'?s (?:all|it|right|true|correct); that is (?:all|it); nothing (?:else|more); i(?:'m| am) done; having me;
    (?:the|this) (?:show|podcast|episode); listeners?; listening to this; (?:talk|talked|talking) about; you mentioned;
    you said; i agree; next question; coffee break; be right back; sorry; where was i; let's (?:start|talk|move|go back); can you hear;
    (?:that|this|your) (?:note|question|quote)(?='s| (?:is|was|has|does)(?:n't)? | (?:makes|seems) |[.,!]|$);
    (?:understand|follow|skip|repeat) the question; wrong note; not what i (?:meant|said); ask (?:me )?something else;
    you(?:'ve| have)? (?:already |just )?(?:asked|misunderstood)(?= (?:me|that|this)|[.,!]|$); rephrase (?:that|it);
    i(?:'ve| have)? (?:already|just) (?:answered|said|told you)(?= (?:that|this|so)|[.,!]|$); what you(?: mean|'re asking)`,
};

/** German and Dutch connectives that change the word order count as leaning, since they cannot be dropped. */
export const PHRASEBOOKS: Readonly<Record<Language, Phrasebook>> = {
  en: ENGLISH_PHRASES,
  es: {
    fillers: `eh+; em+; pues; o sea; vale; (?:bueno|sí|no|claro|mira|a ver|la verdad|en fin)(?=[,.…])`,
    connectives: `y; pero; además; entonces; así que; por eso; porque; sin embargo; en realidad; al final; de hecho; también`,
    shifts: `además; otra cosa; por otro lado; por cierto`,
    stances: `(?:yo )?(?:creo|pienso|diría|sospecho) que; me parece que; (?:he aprendido|aprendí|he notado|descubrí) que;
      me (?:di|he dado) cuenta de que; la (?:verdad|lección) es que; en mi (?:opinión|experiencia); para mí`,
    leaning: `él; ella; ellos; ellas; es; son; era; fue; está; lo(?! (?:que|más|mejor|importante)); le; les; sus?; que; otr[oa]s?;
      por ejemplo; como; sobre todo; amb[oa]s`,
    pointers: `es[aeo]; es[ao]s; est[aeo]; est[ao]s; ello; aquell[oa]s?; allí; ahí; lo mismo; así$`,
    asides: `porque; ya que; , (?:aunque|lo que|lo cual|sobre todo|por ejemplo)`,
    restarts: `porque; así que; , y`,
    contrasts: `pero`,
    suppositions: `si; cuando; dicen?; pensaba; creía; no creo`,
    negations: `no; nunca; nadie; nada`,
    anecdotes: `yo; me; mis?; nos; nuestr[oa]s?; ayer; pasad[oa]; una vez; \\p{L}{3,}(?:é|ó|aba|aron|ieron); tuve; fui`,
    generalities: `porque; más; menos; solo; siempre; nunca; cada; suelen?; sin; gente`,
    smallTalk: `gracias; hola; adiós; buena pregunta; no (?:lo )?sé; ni idea; eso es todo; nada más; déjame pensar;
      es[at]a? (?:nota|pregunta) no; no entiendo la pregunta`,
  },
  pt: {
    fillers: `hum+; ahn?; né; (?:bom|bem|sim|não|tipo|olha|pois é|enfim)(?=[,.…])`,
    connectives: `e; mas; então; além disso; por isso; porque; na verdade; no fim; porém; também`,
    shifts: `além disso; outra coisa; por outro lado`,
    stances: `(?:eu )?(?:acho|penso|acredito|aprendi|percebi|descobri|diria) que; na minha (?:opinião|experiência); para mim`,
    leaning: `el[ae]s?; é; são; era; foi; seus?; suas?; que; outr[oa]s?; por exemplo; como`,
    pointers: `[dn]?is[st]o; [dn]?es[st][ae]s?; aquilo; aquel[ae]s?; del[ae]s?; lá; assim$`,
    asides: `porque; já que; , (?:pois|embora|o que|por exemplo)`,
    restarts: `porque; , (?:e|então)`,
    contrasts: `mas`,
    suppositions: `se; quando; dizem; achava; pensava`,
    negations: `não; nunca; ninguém; nada`,
    anecdotes: `eu; me; meus?; minhas?; noss[oa]s?; ontem; passad[oa]; uma vez; \\p{L}{3,}(?:ei|ou|ava|aram)`,
    generalities: `porque; mais; menos; só; sempre; nunca; cada; sem; pessoas`,
    smallTalk: `obrigad[oa]; olá; oi; tchau; boa pergunta; não sei; é (?:só )?isso; mais nada;
      es[st]a (?:nota|pergunta) não; não entendi a pergunta`,
  },
  fr: {
    fillers: `euh+; ben; bah; franchement; (?:bon|oui|non|voilà|enfin|eh bien|tu vois)(?=[,.…])`,
    connectives: `et; mais; donc; alors; en fait; du coup; parce que; car; pourtant; cependant; en plus; au fond; finalement`,
    shifts: `par ailleurs; autre chose; en plus`,
    stances: `(?:je (?:pense|crois|trouve|dirais)|j'ai (?:appris|compris|remarqué)|il me semble) que;
      (?:je (?:pense|crois|trouve|dirais)|j'ai (?:appris|compris|remarqué)|il me semble) qu';
      à mon avis; selon moi; pour moi; d'après mon expérience`,
    leaning: `il(?! (?:faut|y a|vaut|suffit|n'y a|ne faut)); ils; elles?; c'(?:est|était); ce(?! qu); son; sa; ses; leurs?;
      qui; que; par exemple; comme; surtout; l'autre`,
    pointers: `ça; cela; ceci; cette; cet; ces; celui; celle; là; pareil`,
    asides: `(?:parce |puis)que; (?:parce |puis)qu'; car; , (?:ce qui|même si|surtout|par exemple)`,
    restarts: `parce que; parce qu'; car; , (?:et|donc)`,
    contrasts: `mais`,
    suppositions: `si; quand; dit; disent; pensais; croyais`,
    negations: `pas; jamais; personne; rien`,
    anecdotes: `je; j'; me; mon; ma; mes; nous; notre; hier; derni(?:er|ère); une fois; était; avait`,
    generalities: `parce; plus; moins; toujours; jamais; chaque; souvent; sans; gens`,
    smallTalk: `merci; bonjour; salut; au revoir; bonne question; je (?:ne )?sais pas; aucune idée; c'est tout;
      cette (?:note|question) ne; cette (?:note|question) n'; comprends pas la question`,
  },
  it: {
    fillers: `ehm+; beh; boh; cioè; insomma; (?:sì|no|allora|ecco|guarda)(?=[,.…])`,
    connectives: `e; ma; però; quindi; inoltre; perché; in realtà; alla fine; infatti`,
    shifts: `inoltre; un'altra cosa`,
    stances: `ho (?:imparato|capito|notato|scoperto) che; direi che; secondo me; per me; a mio parere`,
    leaning: `lui; lei; loro; è; sono; era; lo(?= \\p{L}+o ); che; per esempio; ad esempio; come; altr[oaie]`,
    pointers: `quest[oaie]; quell[oaie](?! che); ciò(?! che); lì; così$`,
    asides: `perché; poiché; , (?:anche se|il che|soprattutto|per esempio)`,
    restarts: `perché; , (?:e|quindi)`,
    contrasts: `ma; però`,
    suppositions: `se; quando; dicono; pensavo; credevo; penso che; credo che`,
    negations: `non; mai; nessuno`,
    anecdotes: `io; mi; mi[oa]; ho; abbiamo; nostr[oa]; ieri; scors[oa]; una volta`,
    generalities: `perché; più; meno; solo; sempre; mai; ogni; spesso; senza`,
    smallTalk: `grazie; ciao; bella domanda; buona domanda; non (?:lo )?so; è tutto`,
  },
  de: {
    fillers: `äh+m?; h+m+; naja; na ja; tja; (?:also|ja|nein|gut|okay|genau|ehrlich gesagt)(?=[,.…])`,
    connectives: `und; aber; denn; doch`,
    shifts: `außerdem; übrigens; zweitens; noch etwas`,
    stances: `ich (?:glaube|denke|finde|meine|vermute|würde sagen|habe gelernt)(?=[,:] (?!dass|wie|was|ob))`,
    leaning: `er; sie; es(?! gibt); das(?= (?:ist|war|hat|heißt|macht|führt|geht|gilt|kann|wird|klingt|stimmt|liegt)); dann; da; so;
      deshalb; daher; deswegen; trotzdem; außerdem; also; sonst; dass; weil; ob; sondern; zum beispiel; seine?; ihre?; beide`,
    pointers: `dies(?:e[mnrs]?)?; da(?:bei|durch|für|mit|von|zu|ran|rauf|rüber|nach|gegen)(?!,); dort; das$`,
    asides: `, (?:weil|denn|da|obwohl|sodass|zum beispiel|vor allem|auch wenn)`,
    restarts: `, (?:denn|und)`,
    contrasts: `, (?:aber|doch)`,
    suppositions: `wenn; falls; dass; weil; sagen; sagt; dachte`,
    negations: `nicht; nie; kein\\p{L}*; niemand`,
    anecdotes: `ich(?! (?:glaube|denke|finde|meine)); mich; mir; mein\\p{L}*; wir; uns\\p{L}*; gestern; letzte[nsm]?; war; waren; hatten?`,
    generalities: `weil; mehr; weniger; nur; immer; nie; jede[rs]?; oft; ohne; man; wer`,
    smallTalk: `danke; hallo; tschüss; gute frage; weiß (?:ich |es )?nicht; keine ahnung; das war'?s; das ist alles;
      diese (?:notiz|frage) (?:hat|ist|passt); verstehe die frage nicht`,
  },
  nl: {
    fillers: `eh+m?; uh+m?; tja; (?:nou|ja|nee|goed|oké)(?=[,.…])`,
    connectives: `en; maar; want`,
    shifts: `verder; daarnaast; trouwens`,
    stances: `ik (?:denk|vind|geloof)(?=[,:] (?!dat))`,
    leaning: `hij; zij; ze; het(?= (?:is|was|heeft|wordt)); dat; die; dan; dus; daarom; toch; omdat; bijvoorbeeld; volgens mij`,
    pointers: `dit; deze; daar\\p{L}*; dat$`,
    asides: `omdat; want; , (?:hoewel|vooral|bijvoorbeeld)`,
    restarts: `want`,
    contrasts: `, maar`,
    suppositions: `als; wanneer; dat; omdat; zeggen; dacht`,
    negations: `niet; nooit; geen; niemand`,
    anecdotes: `ik(?! (?:denk|vind|geloof)); mij; mijn; we; wij; ons; onze; gisteren; vorige?; was; had`,
    generalities: `omdat; meer; minder; alleen; altijd; nooit; elke?; vaak; zonder; wie`,
    smallTalk: `bedankt; dank je; hallo; doei; goede vraag; weet (?:ik |het )?niet; geen idee; dat is alles`,
  },
  ru: {
    fillers: `э+м?; ну; короче; как бы; в общем; честно говоря; (?:да|нет|вот|ладно)(?=[,.…])`,
    connectives: `и; а; но; поэтому; потому что; однако; кроме того; на самом деле; в итоге`,
    shifts: `кроме того; во-вторых; кстати`,
    stances: `(?:я )?(?:думаю|считаю|понял|поняла|заметил|заметила),(?: что)?; мне кажется,(?: что)?; по-моему; по моему опыту`,
    leaning: `он[аио]?; его; её; ее; их; это; тогда; так; например; котор\\p{L}+; чтобы`,
    pointers: `эт(?:от|а|и|ого|ой|ом|ому|им|их|у); там; так(?:ой|ая|ие|ое); это$`,
    asides: `потому что; так как; , (?:ведь|хотя|особенно|например)`,
    restarts: `потому что; , (?:поэтому|ведь)`,
    contrasts: `, но`,
    suppositions: `если; когда; говорят; думала?`,
    negations: `не; нет; никогда`,
    anecdotes: `я; меня; мне; мо[йяи]; мы; нас; наш\\p{L}*; вчера; прошл\\p{L}+; однажды; был[аио]?`,
    generalities: `потому; чем; только; всегда; никогда; кажд\\p{L}+; часто; без; люди`,
    smallTalk: `спасибо; привет; хороший вопрос; не знаю; это вс[её]; понятия не имею`,
  },
  zh: {
    fillers: `嗯+; 呃+; 啊+; 哦+; 怎么说呢; 说实话; (?:那个|就是|对|是的|好的|好吧)(?=[，。…])`,
    connectives: `但是; 但; 不过; 所以说?; 而且; 然后; 其实; 另外; 因此; 总之; 可是`,
    shifts: `另外; 此外; 其次; 还有`,
    stances: `我个?人?(?:觉得|认为|发现|相信|意识到|感觉); 在我看来; 对我来说; 我的(?:经验|结论|体会)是`,
    leaning: `它; 他; 她; 这; 那; 比如; 例如; 因为; 而是; 也; 就; 还; 否则; 结果; 后来`,
    pointers: `这个; 那个; 这些; 那些; 这样; 那样; 这种; 那种; 这件; 这一点`,
    asides: `，(?:因为|比如|例如|尤其|特别是|否则|这样)`,
    restarts: `，(?:所以|因此|而且)`,
    contrasts: `，(?:但是|但|可是|不过)`,
    suppositions: `如果; 假如; 要是; 有人说; 以为; 虽然`,
    negations: `不是`,
    anecdotes: `我; 昨天; 去年; 上个?[周月次]; 有一次; 当时`,
    generalities: `因为; 比; 只有; 总是; 往往; 每; 越; 才; 应该; 关键; 而是`,
    smallTalk: `谢谢; 你好; 再见; 好问题; 不知道; 不清楚; 就这些; 没有了; 让我想; [这那][条个篇]笔记(?:[和跟与]这个?)?(?:无关|没有?关系)`,
  },
  ja: {
    fillers: `えー*っ?と(?=[、…]); えー+(?=[、…]); あのー+; うー+ん; まあ; なんか; そうですね; (?:はい|ええ|あの|いや)(?=[、。…])`,
    connectives: `でも; しかし; だから; そして; それで; つまり; 実は; やっぱり; 結局; また(?=、); ただ(?=、)`,
    shifts: `また(?=、); それから; もう一つ; ところで`,
    stances: `私の(?:考え|経験)では; 個人的には; 私は(?=、)`,
    leaning: `彼; 例えば; たとえば; なぜなら; すると`,
    pointers: `それ(?!ぞれ); これ; あれ(?!ば); その; この; あの; そこ; そう(?:いう|する); からです$; からだ$`,
    asides: ``,
    restarts: ``,
    contrasts: ``,
    suppositions: `もし`,
    negations: ``,
    anecdotes: `私; 僕; 昨日; 去年; 先[週月日]; ました$; でした$`,
    generalities: `より; ほど; だけ; 必ず; いつも; べき; 大切; 重要; 必要`,
    smallTalk: `ありがとう; こんにちは; いい質問; [わ分]かりません; 以上です; よろしく`,
  },
};
