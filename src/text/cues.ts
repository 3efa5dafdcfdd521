/** What a sentence that says nothing of the topic does in a conversation. The first that fits counts. */
export const SIGNALS = [
  'done',
  'howLong',
  'puzzled',
  'pass',
  'stuck',
  'same',
  'enough',
  'no',
  'yes',
  'filler',
] as const;

export type Signal = (typeof SIGNALS)[number];

/**
 * What an answer's wording gives away. Each is a list of patterns, parted by `|`, that match whole words.
 * `$` stands for the end of a clause, and `^` for the start of a sentence.
 */
interface CueWords extends Record<Signal, string> {
  readonly example: string;
  readonly cause: string;
  readonly absolute: string;
  readonly hedge: string;
  /** What one person did or says, which is no general claim. */
  readonly personal: string;
  /** Takes back what came just before. */
  readonly correction: string;
  /** Leads up to a point, and is no part of it. */
  readonly leadIn: string;
  /** Trails off after a point. */
  readonly tailOff: string;
  /** Opens a sentence that needs the one before it. */
  readonly pointsBack: string;
  /** Touches on another matter in passing. */
  readonly aside: string;
  /** Names another matter only to put it off. */
  readonly shelved: string;
  /** Turns a claim into its opposite. */
  readonly negation: string;
  readonly than: string;
  readonly changedMind: string;
  /** Replies to the question whether an older note or the new thought holds. */
  readonly oldHolds: string;
  readonly bothHold: string;
  readonly newHolds: string;
}

const WORDS: Readonly<Partial<Record<string, CueWords>>> & { readonly en: CueWords } = {
  en: {
    done: `that('?s| is| was| will be|'ll be) (about |really |probably )?(all|everything|enough)( (I('ve| have)?( got| have| can think of| wanted to say| had)|from me|on (this|that)))?( for (now|today))?$|that('?s| is) it (for (now|today)|from me)|I('?m| am) (done|finished)( (here|now|for (now|today)))?$|we('re| are) done$|(let's|can we|I('d like| want| need| have) to) (stop|finish|end|wrap( it| this)? up|call it a day|leave it|go)( (here|there|now))?$|nothing (else|more) to (say|add)|(gotta|got to) (go|run)$|(enough|no more|(that('ll| will)|that should) do( it| me)?) for (now|today|tonight)$|I( should| must| need to| have to|'ve got to|'d better| better) (get going|head (off|out)|be off|dash|go|run)( now)?$|^(this|that) (really )?helped( a lot)?$|we('ve| have)? covered (it( all)?|everything)$|^(this|that) (was|has been) (really |very )?(helpful|useful|fun)$|I('m| am) out of time|^(no(pe)? |nah )?I'?m good( thanks)?$|^(stop|done|bye|goodbye)$`,
    howLong: `how (many (more )?questions|much longer|long (will|does) this (take|go on))( (are|is) (there|left))?|are we (nearly |almost )?(done|finished|there)( yet)?$|when (does|will) this end`,
    puzzled: `rephrase|reword|(say|ask|put) (that|it) (again|differently|another way|more simply)|what (do|did) you mean|what does that mean|what you( mean|'re asking)|what are you (asking|getting at)|what was the question|what (should|do) I (say|write|put)|why (are|do) you ask(ing)?|I('?m| am) (confused|lost)$|(can|could) you (give( me)? an example|be more specific|explain|clarify)|^(like what|such as|for example)(?=\\?)|(don'?t|do not) (understand|follow|get)( (the|your|that) question| that| it| you)?$|^(what|huh|sorry|pardon|come again|meaning|in what (way|sense))(?=\\?)`,
    pass: `^(skip|pass|next)( (it|this|that)( one)?| question)?$|(let's|can we) (move on|skip (it|this|that))|I('d| would) rather not( say)?$|ask (me )?something else|(stupid|silly|dumb|weird|odd|bad|boring|pointless) question|you('ve)? (already |just )asked|(doesn't|does not) (really )?apply$|not (really )?relevant$`,
    stuck: `((don'?t|do not) (really )?(know|remember)|not (really |too |so )?sure|no idea)( (where to (start|begin)|what to say|how to (put|say|answer|explain)))?|there('s| is)(n't| no| not) (really )?(an? |any |much of a )?(real )?(point|lesson)(,? (to it|really))?$|dunno|wish I knew$|idk|no clue|hard to say|^not really anything$|(have|need) to think about (it|that|this)$|^(this|that)('s| is) (hard|tough|difficult)$|(can|couldn|wouldn)'?t (really |even |honestly )?(think|remember|say|recall|know|tell you|answer|sum (it|that) up|put (it|that) in(to)? (words|(a|one) sentence))|where (do I|to) (even )?(start|begin)$|nothing (really |much )?((comes|springs) to mind|stands out|in particular)|(haven't|never) (really )?thought about`,
    same: `(as|what|like) I (just |already )?said( (before|above|earlier))?$|I('ve)? (just|already) (said|told you|answered)|^(yes|yeah|yep) that( one)?$|^(that|the) last (bit|part|sentence|thing I said)$|same as (before|above)|see above`,
    enough: `that('?s| is) (about )?it$|nothing (else|more)$`,
    no: `^(no|nope|nah|not really|not quite|nothing)$`,
    yes: `^(yes|yeah|yep|yup|exactly|correct|sure|right|that('s| is) right)$`,
    filler: `h+m+|u+h*m*|er+m?|oh|ah|ok(ay)?|well|so|anyway|sorry|please|thanks|thank you|ha(ha)*|lol|ugh|^(hi|hello|hey)( there)?$|(or )?something like that$|to be honest|(that's an? )?(good|hard|tough|interesting) (question|one)|let me (think|see)`,
    example: `for (example|instance)|last (week|month|year|time|night|spring|summer|autumn|winter|\\w+day)|yesterday|(one|that|the) time|the other day|ago|I remember|(when|once) (I|we) (was|were|had|\\w+ed)|(I|we) once|in (19|20)\\d\\d`,
    cause: `because|'?cause|the reason|that('s| is) why|which is why|so that|, since|due to|otherwise`,
    absolute: `always|never|everyone|nobody|no one|impossible`,
    hedge: `maybe|perhaps|probably|I suspect|I guess|might`,
    personal: `I|me|mine|we|our|someone|(could|would|might) say|there$`,
    correction: `(^|, )((no|wait|actually|sorry|hmm|well),? )+that('s| is) (not (really |quite )?(right|true|fair|it)|wrong|too strong)$|(^|[,.…—–-] ?|(?!(is|was|be|with|has|had|have) )\\w+ )no,? wait|wait,? no|hang on,? no|(actually|sorry),? no$|(scratch|strike) that|(^|, |no |actually )(forget|ignore) (that$|what I (just )?said)|I take (that|it) back|that('s| is) not (quite right|quite true|what I meant?)|on second thoughts?|let me (correct|rephrase) (that|myself)|I misspoke|^correction(?=:)`,
    leadIn: `in (one|a) (sentence|line|nutshell)|in short|(the|my) (main |real |whole )?(point|lesson|claim|takeaway|rule|idea) (here )?(is|would be)( that)?|what I('m saying| mean) is( that)?|it('s| is) (just )?that|it (all )?(comes|boils) down to this|(as |like )?I (just |already )?(said|told you)(?=[,:])|I('d| would) say( that)?|I (think|guess|suppose|believe)( that)?|I mean|something like|(basically|honestly|probably|maybe)( that)?|(yes|yeah|no|right|so|well|ok(ay)?|oh)(?=,)|so(?! (many|much|few|long|little))|h+m+|u+h*m+|uh`,
    tailOff: `I (guess|suppose|reckon|dunno)|, (I think|really|basically|maybe|probably|you know)|(or )?something like that|or something|if that makes sense|lol|haha`,
    pointsBack: `^(it(?!'s)|its|it's|that|this|these|those|they|he|she|because)(?! (is |takes |pays |costs )?(\\w+ ){0,2}to | who | (is )?not .+ it('s| is) )`,
    aside: `also|(an)?other (thing|issue|problem|question|topic|one)|not to mention|never mind|by the way|(too|as well|though)$|separate|then there('s| is| are)|apart from|aside from|as for`,
    shelved: `get me started|whole (other|saga)|(another|different|long) (story|matter|conversation)|for another (day|time)`,
    negation: `not|no|never|cannot|\\w+n't|nobody|nothing|rarely|hardly|less|fewer|worse|useless|fails? to`,
    than: `than|beats?|over`,
    changedMind: `used to (think|believe)|no longer (think|believe)|changed my mind|I was wrong|(don't|not) (think|believe) (that|so|it) any ?more`,
    oldHolds: `^(the )?(old|older|earlier|first|former)( one| note| view)?$|^(the|my) note$|(note|old one|old view|that) (still )?(holds|stands|is right|was right)$|(stand by|stick with|keep) (the|my) (old|note)|^what I wrote$`,
    bothHold: `both|neither|no (conflict|contradiction)|(don't|do not|doesn't|does not) (really )?(conflict|contradict|clash|go against)|depends|adds? to`,
    newHolds: `(the )?new (one|thought|view)|the (latter|second)|what I (just )?said|(goes|go) against|contradicts?|(is|was) (wrong|outdated|out of date)`,
  },
  es: {
    done: `eso es todo( por (hoy|ahora))?$|(ya )?he terminado$|(dejémoslo|lo dejamos) (aquí|ahí)|nada más que (decir|añadir)|(basta|suficiente|ya está bien) por (hoy|ahora)$|me tengo que ir$|tengo que irme$`,
    howLong: `cuánto (falta|queda)$|cuántas preguntas (más|faltan|quedan)`,
    puzzled: `reformul\\p{L}+|qué quieres decir|a qué te refieres|no (te )?entiendo( la pregunta)?$|^(qué|cómo)(?=\\?)`,
    pass: `^(paso|siguiente)$|otra pregunta|prefiero no`,
    stuck: `no (lo )?s[eé]$|ni idea|no estoy segur[oa]|no me acuerdo|no se me ocurre`,
    same: `lo que (ya )?(dije|he dicho)$|ya lo (dije|he dicho)`,
    enough: `nada más$|ya está$`,
    no: `^(no|nada)$`,
    yes: `^(sí|si|exacto|claro|eso es)$`,
    filler: `m+|e+h+|pues|bueno|vale|gracias|a ver|buena pregunta`,
    example: `por ejemplo|ayer|una vez|(semana|mes|año|verano|invierno) pasad[oa]|recuerdo`,
    cause: `porque|ya que|la razón|por eso`,
    absolute: `siempre|nunca|nadie|imposible`,
    hedge: `quizás?|tal vez|a lo mejor|supongo`,
    personal: `yo|alguien|diría|debería`,
    correction: `(no|bueno),? (miento|mentira)$|no,? espera|espera,? no|olvida (eso|lo que dije)|retiro lo dicho|lo retiro|me corrijo|no es eso lo que quería decir`,
    leadIn: `en una frase|en resumen|la (idea|lección|clave) es que|(yo )?(creo|diría|pienso|supongo) que|(pues )?(mira|nada|eso)(?=,)|pues|(bueno|sí|no)(?=,)|que(?= )`,
    tailOff: `, (supongo|creo( yo)?|la verdad)|o algo así`,
    pointsBack: `^(eso|esto|ellos|ellas|porque)`,
    aside: `también|otra cosa|por cierto|aparte`,
    shelved: `otra historia|otro tema|ni hablemos`,
    negation: `no|nada|nunca|nadie|menos|peor`,
    than: `que`,
    changedMind: `antes (creía|pensaba)|ya no (creo|pienso)|cambiado de opinión`,
    oldHolds: `^(la nota|l[oa] (de antes|anterior|antigu[oa]))$|la nota sigue`,
    bothHold: `amb[oa]s|l[oa]s dos|depende|no se contradicen|lo amplía`,
    newHolds: `l[oa] (nuev[oa]|de ahora)|contradice`,
  },
  de: {
    done: `das (ist|war|wäre) alles$|das war'?s( für heute)?$|ich bin fertig$|(lass uns|ich möchte) aufhören|(reicht( mir)?|genug|schluss) für heute$|muss (jetzt )?los$`,
    howLong: `wie lange (noch|dauert das( noch)?)$|wie viele fragen( kommen)?( noch)?$`,
    puzzled: `umformulieren|anders (formulieren|fragen)|(was|wie) (meinst du|meinen sie)|verstehe (die frage |ich |das )?nicht$|^(was|wie bitte|hä)(?=\\?)`,
    pass: `^(weiter|überspringen)$|nächste frage|lieber nicht$`,
    stuck: `weiß (ich |es )?nicht|keine ahnung|nicht sicher|schwer zu sagen|fällt (\\p{L}+ ){0,3}nichts( \\p{L}+)? ein`,
    same: `wie (schon |oben )?gesagt$|habe ich (schon|doch) gesagt`,
    enough: `nichts mehr$|sonst nichts$`,
    no: `^(nein|nö|nee|nichts)$`,
    yes: `^(ja|genau|richtig|stimmt)$`,
    filler: `h+m+|ä+h+m*|puh|tja|also|na ?ja|ok(ay)?|danke|gute frage`,
    example: `zum beispiel|gestern|letzte[ns]? (woche|monat|jahr|sommer|winter)|neulich|damals|ich erinnere`,
    cause: `weil|denn|deshalb|der grund`,
    absolute: `immer|nie|niemals|niemand|unmöglich`,
    hedge: `vielleicht|wahrscheinlich|vermutlich`,
    personal: `ich|wir|jemand`,
    correction: `nein,? (warte|moment|quatsch)|(warte|moment),? nein|vergiss das$|das nehme ich zurück|ich korrigiere mich|das stimmt so nicht`,
    leadIn: `in einem satz|kurz gesagt|ich (glaube|denke|finde|würde sagen)(?=[,:] (?!dass))|(also|ja|nein|na ?ja)(?=,)`,
    tailOff: `, (glaube?|denke?) ich|oder so`,
    pointsBack: `^(das (ist|war)|dies|dass|weil)`,
    aside: `außerdem|übrigens|ganz zu schweigen`,
    shelved: `andere geschichte|anderes thema|gar nicht erst anfangen`,
    negation: `nichts?|kein\\p{L}*|nie|niemand|weniger|schlechter`,
    than: `als`,
    changedMind: `früher (dachte|glaubte)|glaube nicht mehr|meinung geändert`,
    oldHolds: `^(die notiz|d(as|ie) alte)$|notiz (gilt|stimmt)( noch)?$`,
    bothHold: `beides?|kommt darauf an|kein widerspruch|ergänzt`,
    newHolds: `d(as|er|ie) neue|widerspricht`,
  },
  fr: {
    done: `c'est tout( pour (aujourd'hui|le moment))?$|j'ai (fini|terminé)$|(arrêtons|on arrête)( là)?$|rien (d'autre )?à ajouter|(suffit|assez) pour aujourd'hui$|je dois (y aller|partir|filer)$|(je (crois|pense) qu')?on a fait le tour$`,
    howLong: `combien de (questions|temps) (encore|reste-t-il)|c'est bientôt fini`,
    puzzled: `reformul\\p{L}+|(voulez-vous|veux-tu) dire|comprends pas( la question)?$|^(quoi|comment|pardon|c'est-à-dire)(?= ?\\?)`,
    pass: `^(je passe|passons)$|question suivante|autre question`,
    stuck: `sais pas|aucune idée|pas sûre?|difficile à dire`,
    same: `ce que j'ai dit$|déjà dit$`,
    enough: `rien d'autre$`,
    no: `^(non|rien|pas vraiment)$`,
    yes: `^(oui|exactement|voilà|c'est ça)$`,
    filler: `h+m+|euh+|bon|ben|alors|ok|merci|bonne question`,
    example: `par exemple|hier|une fois|(semaine|mois|année|été|hiver) derni\\p{L}+|je me souviens`,
    cause: `parce qu\\p{L}*|car|la raison|puisque`,
    absolute: `toujours|jamais|impossible`,
    hedge: `peut-être|sans doute|je suppose`,
    personal: `je|nous|quelqu'un|j'\\p{L}+`,
    correction: `enfin,? non$|non,? je me trompe$|non,? attende?[sz]|attende?[sz],? non|oubliez? ça|je retire (ça|ce que j'ai dit)|je me corrige|ce n'est pas ce que je voulais dire`,
    leadIn: `en une phrase|en bref|l'idée,? (c')?est que|je (pense|crois|dirais) que|que(?= )|(bon|alors|oui|non|euh)(?=,)`,
    tailOff: `, (je (crois|pense|suppose)|quoi|en fait)|ou quelque chose comme ça`,
    pointsBack: `^(ça|cela|c'est|ils|elles|parce)`,
    aside: `aussi|autre chose|au fait|sans parler`,
    shelved: `autre (histoire|sujet)|n'en parlons pas`,
    negation: `pas|rien|jamais|personne|moins|pire`,
    than: `que`,
    changedMind: `je (pensais|croyais) avant|ne (pense|crois) plus|changé d'avis`,
    oldHolds: `^(la note|l'ancienne)$|la note (tient|reste)`,
    bothHold: `les deux|dépend|pas de contradiction|plus loin`,
    newHolds: `la nouvelle|contredit|à l'encontre`,
  },
  pt: {
    done: `é (só isso|tudo)( por (hoje|agora))?$|(já )?terminei$|vamos parar|nada (mais )?a acrescentar|(chega|basta) por (hoje|agora)$|(tenho (que|de)|preciso) ir$`,
    howLong: `quanto falta$|quantas perguntas (faltam|mais)`,
    puzzled: `reformul\\p{L}+|como assim|o que (você )?quer dizer|não entendi( a pergunta)?$|^(o quê|como)(?=\\?)`,
    pass: `^(passo|próxima)$|outra pergunta|prefiro não`,
    stuck: `não sei|não faço ideia|não tenho certeza|não me lembro`,
    same: `o que (eu )?(já )?disse$|já disse$`,
    enough: `é isso$|mais nada$|nada mais$`,
    no: `^(não|nada)$`,
    yes: `^(sim|exato|exatamente|isso)$`,
    filler: `h+u?m+|bem|bom|então|ok|obrigad[oa]|boa pergunta`,
    example: `por exemplo|ontem|uma vez|(semana|mês|ano|verão|inverno) passad[oa]|lembro`,
    cause: `porque|pois|a razão|por isso`,
    absolute: `sempre|nunca|ninguém|impossível`,
    hedge: `talvez|provavelmente|suponho`,
    personal: `eu|alguém|diria|deveria`,
    correction: `(não|aliás),? (minto|mentira)$|quer dizer,? não$|não,? (espera|peraí)|(espera|peraí),? não|esquece isso|retiro o que disse|não foi isso que eu quis dizer`,
    leadIn: `em uma frase|em resumo|a (ideia|lição) é que|(eu )?(acho|diria|penso) que|que(?= )|(bem|bom|então|sim|não)(?=,)`,
    tailOff: `, (eu )?acho( eu)?|, né|ou algo assim`,
    pointsBack: `^(isso|isto|eles|elas|porque)`,
    aside: `também|outra coisa|aliás|sem falar`,
    shelved: `outra história|outro assunto|nem me fale`,
    negation: `não|nada|nunca|ninguém|menos|pior`,
    than: `que`,
    changedMind: `antes (eu )?(achava|pensava)|não acho mais|mudei de (ideia|opinião)`,
    oldHolds: `^(a nota|a antiga|a anterior)$|a nota (ainda vale|continua)`,
    bothHold: `amb[oa]s|as duas|os dois|depende|amplia`,
    newHolds: `a nova|o novo|contradiz|vai contra`,
  },
  zh: {
    done: `就这些|就到这里?|说完了|到此为止|结束吧|今天先这样|我得走了`,
    howLong: `还要多久|还有(几个|多少)问题`,
    puzzled: `换个[说问]法|什么意思|没[听看]懂|不明白`,
    pass: `跳过|下一个|换个问题`,
    stuck: `不知道|不确定|不清楚|说不好|想不起来`,
    same: `刚才说过|就是刚才说的`,
    enough: `没有了|没别的|就这样`,
    no: `^(不|不是|没有)$`,
    yes: `^(对|是|是的|对的|没错)$`,
    filler: `嗯+|呃+|好的|好吧|谢谢|好问题|我想想`,
    example: `比如|例如|有一次|上周|上个月|去年|昨天|我记得`,
    cause: `因为|原因|由于`,
    absolute: `总是|从来|永远|所有人|不可能`,
    hedge: `也许|大概|或许|我猜`,
    personal: `我|有人`,
    correction: `等等，?不对|不对，?等等|不对不对|我说错了|当我没说|我收回`,
    leadIn: `一句话(来?说|就是)?|总之|我的观点是|我(觉得|认为)|嗯+`,
    tailOff: `，我觉得|之类的吧?`,
    pointsBack: `^(这|那|它|因为)`,
    aside: `另外|还有|顺便|更别说`,
    shelved: `另一回事|另一个话题|以后再说`,
    negation: `不|没|更少|更差`,
    than: `比`,
    changedMind: `以前(以为|觉得|认为)|不再认为|改变了看法`,
    oldHolds: `^(旧的|以前的|笔记里?的?)$|笔记(仍然|还是)`,
    bothHold: `都对|都成立|不矛盾|看情况|补充`,
    newHolds: `新的|现在的|刚才说的|矛盾`,
  },
};

export type Cues = Readonly<Record<keyof CueWords, RegExp>>;

/** The languages that have cues. */
export const CUE_LANGUAGES = Object.keys(WORDS);

const CLAUSE_END = String.raw`(?=\s*(?:$|[^\p{L}\p{N}\s'’]))`;
const compiled = new Map<CueWords, Cues>();

/** English stands in for a language that has no cues. A match may take in the mark or space before its first word. */
export function cuesOf(language: string | null): Cues {
  const words = WORDS[language ?? 'en'] ?? WORDS.en;
  const [before, after] = language === 'zh' ? ['', ''] : [String.raw`(?:^|[^\p{L}'’]|(?=,))`, String.raw`(?!\p{L})`];
  const compile = (patterns: string): RegExp =>
    new RegExp(`${before}(?:${patterns.replaceAll("'", "['’]").replaceAll('$', CLAUSE_END)})${after}`, 'iu');
  const entries = (): [string, RegExp][] =>
    Object.entries<string>({ ...words }).map(([cue, patterns]) => [cue, compile(patterns)]);
  const cues = compiled.get(words) ?? (Object.fromEntries(entries()) as Cues);
  compiled.set(words, cues);
  return cues;
}
