/** What an answer's wording gives away. `personal` marks what one person did or says, which is no general claim. */
export type Cue = 'example' | 'cause' | 'absolute' | 'hedge' | 'personal' | 'stuck' | 'puzzled' | 'done';

export type Cues = Readonly<Record<Cue, RegExp>>;

const CUES = {
  en: {
    example:
      /\b(?:for (?:example|instance)|last (?:week|month|year|time|spring|summer|autumn|winter|\w+day)|yesterday|one time|ago|I remember)\b/i,
    cause: /\b(?:because|the reason|that['’]s why)\b/i,
    absolute: /\b(?:always|never|everyone|nobody|no one|impossible)\b/i,
    hedge: /\b(?:maybe|perhaps|probably|I suspect|I guess|might)\b/i,
    personal: /\b(?:I|we|our|someone|(?:could|would|might) say|there$)\b/i,
    stuck: /\b(?:don['’]?t know|not sure|no idea|dunno|no clue|hard to say|can['’]?t think)\b/i,
    puzzled:
      /\b(?:rephrase|reword|(?:say|ask|put) (?:that|it) (?:again|differently|another way|more simply)|what do you mean|what you(?: mean|['’]re asking)|(?:don['’]?t|do not) (?:understand|follow|get)(?: (?:the|your|that) question| that| you)?\W*$)|^(?:what|huh|sorry|pardon|come again)\?+$/i,
    done: /\b(?:that['’]?s (?:all|it)|nothing (?:else|more)|I['’]?m done)\b/i,
  },
  es: {
    example: /por ejemplo|\bayer\b|una vez|(?:semana|mes|año|verano|invierno) pasad|recuerdo/i,
    cause: /\bporque\b|ya que|la razón/i,
    absolute: /\b(?:siempre|nunca|nadie|imposible)\b/i,
    hedge: /quizá|tal vez|a lo mejor|supongo/i,
    personal: /\b(?:yo|alguien|diría|debería)\b/i,
    stuck: /no (?:lo )?s[eé](?!\p{L}| \p{L})|ni idea|no estoy segur/iu,
    puzzled: /reformul|qué quieres decir|no entiendo(?: la pregunta)?\W*$/i,
    done: /eso es todo|nada más/i,
  },
  de: {
    example: /zum beispiel|gestern|letzte[ns]? (?:woche|monat|jahr|sommer|winter)|neulich|ich erinnere/i,
    cause: /\b(?:weil|denn|deshalb|der grund)\b/i,
    absolute: /\b(?:immer|nie|niemals|niemand|unmöglich)\b/i,
    hedge: /vielleicht|wahrscheinlich|vermutlich/i,
    personal: /\b(?:ich|wir|jemand)\b/i,
    stuck: /weiß (?:ich |es )?nicht|keine ahnung|nicht sicher/i,
    puzzled:
      /umformulieren|anders (?:formulieren|fragen)|(?:was|wie) meinst du|verstehe (?:die frage |ich )?nicht\W*$/i,
    done: /das war['’]?s|das ist alles|nichts mehr/i,
  },
  fr: {
    example: /par exemple|\bhier\b|une fois|(?:semaine|mois|année|été|hiver) derni|je me souviens/i,
    cause: /parce qu|\bcar\b|la raison/i,
    absolute: /\b(?:toujours|jamais|impossible)\b/i,
    hedge: /peut-être|sans doute|je suppose/i,
    personal: /\b(?:je|nous|quelqu['’]un)\b|\bj['’]/i,
    stuck: /sais pas|aucune idée|pas sûr/i,
    puzzled: /reformul|(?:voulez-vous|veux-tu) dire|comprends pas(?: la question)?\W*$/i,
    done: /c['’]est tout|rien d['’]autre/i,
  },
  pt: {
    example: /por exemplo|\bontem\b|uma vez|(?:semana|mês|ano|verão|inverno) passad|lembro/i,
    cause: /\bporque\b|\bpois\b|a razão/i,
    absolute: /\b(?:sempre|nunca|ninguém|impossível)\b/i,
    hedge: /talvez|provavelmente|suponho/i,
    personal: /\b(?:eu|alguém|diria|deveria)\b/i,
    stuck: /não sei|não faço ideia|não tenho certeza/i,
    puzzled: /reformul|como assim|o que (?:você )?quer dizer|não entendi(?: a pergunta)?\W*$/i,
    done: /é (?:só )?isso|é tudo|mais nada|nada mais/i,
  },
  zh: {
    example: /比如|例如|有一次|上周|上个月|去年|昨天|我记得/,
    cause: /因为|原因|由于/,
    absolute: /总是|从来|永远|所有人|不可能/,
    hedge: /也许|大概|或许|我猜/,
    personal: /我|有人/,
    stuck: /不知道|不确定|不清楚|说不好/,
    puzzled: /换个[说问]法|什么意思|没[听看]懂/,
    done: /就这些|没有了|没别的/,
  },
} satisfies Record<string, Cues>;

/** English stands in for a language that has no cues. */
export function cuesOf(language: string): Cues {
  return (CUES as Partial<Record<string, Cues>>)[language] ?? CUES.en;
}
