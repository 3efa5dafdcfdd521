import type { Questions } from '../questions';

export const SPANISH: Questions = {
  questions: {
    open: [
      'Pensemos en «{topic}». ¿Qué crees sobre esto que aún no hayas escrito?',
      '¿Qué idea te ronda últimamente y aún no has escrito?',
    ],
    openDoubting: ['Voy a llevarte la contraria sobre «{topic}». ¿Cuál es tu postura?'],
    openCurious: ['No sé nada de «{topic}». ¿Qué es lo primero que debería entender?'],
    openEditing: ['Imagina que escribes un artículo sobre «{topic}». ¿Con qué debe quedarse el lector?'],
    openAbout: [
      'En {note} escribiste «{passage}». ¿Qué has pensado desde entonces?',
      '¿Qué debería decir {note} que todavía no dice?',
    ],
    connect: [
      'En {note} escribiste «{passage}». ¿Tu nueva idea lo amplía o lo contradice?',
      'Esto toca tu nota {note}. ¿Qué le añadirías o le quitarías ahora?',
    ],
    unstick: [
      'Probemos por otro lado. ¿Cuándo lo notaste por última vez y qué pasó?',
      'Basta con una intuición. ¿Cuál es la tuya?',
    ],
    expand: ['¿Puedes desarrollarlo un poco?', '¿Qué te lleva a decirlo?'],
    handBack: ['Yo solo sé preguntar. ¿Qué responderías tú?', 'Vale la pena preguntarlo. ¿Cómo podrías averiguarlo?'],
    close: ['Ya tenemos bastante material. ¿Te queda algo por decir?'],
    farewell: ['Gracias. Pulsa Finish y haré notas con lo que has dicho.'],
    onward: [
      '¿Qué pregunta sobre esto aún no sabes responder?',
      '¿En qué otro lugar ves el mismo patrón?',
      '¿Qué más forma parte de esta idea?',
    ],
    cause: ['Dijiste «{claim}». ¿A qué crees que se debe?', '¿Qué crees que pasa en el fondo?'],
    example: ['¿Cuándo comprobaste por última vez que «{claim}»?', '¿Puedes contarme una vez en que ocurrió?'],
    clarify: ['¿Qué quieres decir exactamente con «{phrase}»?'],
    evidence: ['¿Qué te convence de que «{claim}»?', '¿Qué has visto o leído que lo respalde?'],
    objection: ['¿Cuál es la mejor objeción a tu postura y cómo la responderías?'],
    limit: ['Dijiste «{claim}». ¿Cuándo no es cierto?', '¿Dónde deja de funcionar esta idea?'],
    consequence: ['Si tienes razón, ¿qué deberías hacer de otra manera?', 'Si «{claim}», ¿qué se sigue de ahí?'],
    principle: ['¿Qué lección general sacas de esto, en una frase?', '¿Qué regla le darías a alguien en tu situación?'],
    rival: [
      'Dices «{claim}». ¿Qué otra cosa podría explicar lo que viste?',
      '¿Y si fuera casualidad? Dime por qué no.',
    ],
    counterexample: [
      'Dudo de eso de «{claim}». ¿Qué caso encaja peor?',
      '¿A quién le va bien haciendo lo contrario, y cómo lo explicas?',
    ],
    cost: ['Toda idea tiene un precio. ¿Qué empeora si se sigue la tuya?'],
    falsify: ['¿Qué tendrías que ver para abandonar esta idea?'],
    concede: ['Después de todo esto, ¿qué versión de tu idea sigues defendiendo?'],
    simplify: [
      'No sé nada del tema. ¿Cómo le explicarías «{claim}» a alguien de doce años?',
      'No sé nada del tema. ¿Cómo lo dirías con palabras corrientes?',
    ],
    stakes: ['¿Por qué importa eso, y a quién?'],
    steps: ['Si quisiera probarlo mañana, ¿qué haría primero?'],
    analogy: ['¿A qué cosa cotidiana se parece?'],
    mistake: ['¿En qué se equivoca quien empieza?'],
    headline: [
      'Si solo tuvieras una frase, ¿cuál sería tu tesis?',
      '¿Es «{claim}» tu idea central, o hay otra más precisa?',
    ],
    reader: ['¿Quién necesita leer esto, y qué cree ahora?'],
    novelty: ['¿Qué dices tú que otros no dicen?'],
    gap: ['Quien te lee tropieza en «{claim}». ¿Qué paso te has saltado?', '¿Qué paso del argumento das por supuesto?'],
    cut: ['Si solo pudieras conservar uno de tus puntos, ¿cuál sería y por qué?'],
  },
  rewording: 'Lo pregunto de otra manera. ',
};
