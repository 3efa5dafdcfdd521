import type { Questions } from '../questions';

export const GERMAN: Questions = {
  questions: {
    open: [
      'Denken wir über „{topic}“ nach. Was glaubst du dazu, das du noch nicht aufgeschrieben hast?',
      'Was fällt dir zu „{topic}“ als Erstes ein?',
      'Welcher Gedanke beschäftigt dich, den du noch nicht aufgeschrieben hast?',
    ],
    openDoubting: ['Ich vertrete bei „{topic}“ die Gegenseite. Wo stehst du?'],
    openCurious: ['Ich weiß nichts über „{topic}“. Was sollte ich als Erstes verstehen?'],
    openEditing: ['Angenommen, du schreibst einen Text über „{topic}“. Was soll beim Lesen hängen bleiben?'],
    unstick: [
      'Versuchen wir es anders. Wann ist dir das zuletzt aufgefallen, und was geschah da?',
      'Eine Vermutung genügt. Was sagt dein Bauchgefühl?',
    ],
    expand: ['Kannst du das etwas ausführen?', 'Wie kommst du darauf?'],
    handBack: [
      'Ich kann nur fragen. Was wäre deine eigene Antwort?',
      'Die Frage lohnt sich. Wie könntest du es herausfinden?',
    ],
    close: ['Damit haben wir reichlich Stoff. Wolltest du noch etwas sagen?'],
    farewell: ['Danke. Drück auf Finish, dann mache ich Notizen aus deinen Worten.'],
    onward: [
      'Welche Frage dazu kannst du noch nicht beantworten?',
      'Wo begegnet dir dasselbe Muster sonst noch?',
      'Was gehört noch zu diesem Gedanken?',
    ],
    cause: ['Du sagst: „{claim}“. Woran liegt das deiner Meinung nach?', 'Was steckt deiner Meinung nach dahinter?'],
    example: [
      '„{claim}“: Wann hast du das zuletzt selbst erlebt?',
      'Erzählst du mir von einem Fall, in dem das so war?',
    ],
    clarify: ['Was genau meinst du hier mit „{phrase}“?'],
    evidence: ['„{claim}“: Was überzeugt dich davon?', 'Was hast du gesehen oder gelesen, das dafür spricht?'],
    objection: ['Was ist der beste Einwand gegen deine Sicht, und was antwortest du darauf?'],
    limit: ['Du sagst: „{claim}“. Wann stimmt das nicht?', 'Wo stößt die Idee an ihre Grenze?'],
    consequence: ['Wenn du recht hast, was solltest du anders machen?', '„{claim}“: Was folgt daraus?'],
    rival: [
      'Du behauptest: „{claim}“. Was könnte deine Beobachtung sonst erklären?',
      'Könnte das nicht Zufall sein? Sag mir, warum nicht.',
    ],
    counterexample: [
      '„{claim}“, das bezweifle ich. Welcher Fall passt am schlechtesten dazu?',
      'Wer macht das Gegenteil und fährt gut damit, und wie erklärst du das?',
    ],
    cost: ['Jede Idee hat ihren Preis. Was wird schlechter, wenn man deiner folgt?'],
    falsify: ['Was müsstest du sehen, um die Idee aufzugeben?'],
    concede: ['Welche Fassung deiner These verteidigst du nach alldem noch?'],
    simplify: [
      'Ich bin neu im Thema. Wie erklärst du „{claim}“ einem Kind?',
      'Ich bin neu im Thema. Wie sagst du das in Alltagsworten?',
    ],
    stakes: ['Warum ist das wichtig, und für wen?'],
    steps: ['Wenn ich es morgen ausprobieren wollte, was täte ich zuerst?'],
    analogy: ['Womit aus dem Alltag lässt sich das vergleichen?'],
    mistake: ['Was macht man dabei am Anfang meist falsch?'],
    reader: ['Wer sollte das lesen, und was glaubt diese Person bisher?'],
    novelty: ['Was sagst du hier, das andere nicht sagen?'],
    gap: [
      'Beim Lesen stolpere ich über „{claim}“. Welchen Schritt hast du ausgelassen?',
      'Welchen Schritt im Argument setzt du einfach voraus?',
    ],
    cut: ['Wenn du nur einen deiner Punkte behalten dürftest, welcher wäre es, und warum?'],
    turning: ['Was hat dich bei „{topic}“ überrascht oder umgestimmt?', 'Was siehst du heute anders als am Anfang?'],
    trouble: [
      'Zurück zu „{topic}“. Welchen Fehler hast du gemacht oder bei anderen gesehen?',
      'Denk an ein Mal, als es schlecht lief. Was ging schief?',
    ],
    practice: [
      'Was hat sich bei dir so bewährt, dass du es Neulingen raten würdest?',
      'Welche eigene Gewohnheit hat dir am meisten geholfen?',
    ],
    dissent: [
      'Was glauben die meisten über „{topic}“, das du anders siehst?',
      'Welchen üblichen Rat ignorierst du, und warum?',
    ],
    tradeoff: [
      'Worauf muss man bei „{topic}“ verzichten, um etwas anderes zu gewinnen?',
      'Wo kostet der übliche Weg mehr, als er bringt?',
    ],
    beyond: ['Was hast du seitdem herausgefunden, das weiter geht?', 'Was fehlt in dieser Notiz?'],
    aside: [
      'Du hast nebenbei „{thread}“ erwähnt. Was hast du darüber gelernt?',
      'Zurück zu „{thread}“. Warum ist dir das wichtig?',
    ],
    named: [
      'Kommen wir zu „{thread}“. Was denkst du darüber?',
      'Was hat dich deine Erfahrung über „{thread}“ gelehrt?',
    ],
    point: [
      'Was ist der Kern, in einem Satz, der als Titel taugt?',
      'Welche allgemeine Lehre ziehst du daraus, in einem Satz?',
      'Wenn jemand nur einen Satz davon behalten könnte, welcher wäre es?',
    ],
    confirm: ['Ist „{claim}“ der Kern? Sag ja, oder fass ihn in einen besseren Satz.'],
    sharpen: ['Fast. Wie sagst du es in einem kurzen Satz, der für sich allein steht?'],
    connect: [
      'Ergänzt dein neuer Gedanke das, oder widerspricht er dem?',
      'Was würdest du dort jetzt ergänzen oder zurücknehmen?',
    ],
    conflict: [
      'Das klingt anders als das, was du eben gesagt hast. Was gilt jetzt?',
      'Bleibst du bei der Notiz oder bei dem von heute?',
    ],
    lastPoint: [
      'Danke. Drück auf Finish, wenn du so weit bist. Sagst du den letzten Gedanken vorher in einem Satz, wird das sein Titel.',
    ],
  },
  threads: {
    view: 'Was glaubst du?',
    turning: 'Was hat dich umgestimmt?',
    trouble: 'Was geht schief?',
    practice: 'Was funktioniert?',
    dissent: 'Wo irren die anderen?',
    tradeoff: 'Was ist der Preis?',
    beyond: 'Über „{note}“ hinaus',
    more: 'Noch ein Gedanke',
  },
  recall: ['In {note} steht: „{passage}“. ', 'Du hast schon {note}. '],
  prefaces: {
    again: 'Ich frage anders. ',
    corrected: 'Was du zurückgenommen hast, lasse ich weg. ',
    leaving: 'Das können wir offen lassen. ',
    progress: 'Noch offen: {left} von {planned} Themen. Du kannst jederzeit Finish drücken. ',
  },
};
