import type { Questions } from '../questions';

export const PORTUGUESE: Questions = {
  questions: {
    open: [
      'Vamos pensar em “{topic}”. O que você acha disso e ainda não escreveu?',
      'Que ideia anda na sua cabeça e você ainda não escreveu?',
    ],
    openDoubting: ['Vou defender o lado contrário em “{topic}”. Qual é a sua posição?'],
    openCurious: ['Não sei nada sobre “{topic}”. O que devo entender primeiro?'],
    openEditing: ['Imagine que você escreve um artigo sobre “{topic}”. O que o leitor deve levar dele?'],
    openAbout: [
      'Em {note} você escreveu “{passage}”. O que pensou desde então?',
      'O que {note} deveria dizer e ainda não diz?',
    ],
    connect: [
      'Em {note} você escreveu “{passage}”. A nova ideia amplia isso ou vai contra?',
      'Isso toca na sua nota {note}. O que você acrescentaria ou retiraria agora?',
    ],
    unstick: [
      'Vamos por outro caminho. Quando notou isso pela última vez, e o que aconteceu?',
      'Basta um palpite. Qual é o seu?',
    ],
    expand: ['Pode desenvolver um pouco?', 'O que leva você a dizer isso?'],
    handBack: ['Eu só sei perguntar. O que você responderia?', 'Vale a pena perguntar. Como você poderia descobrir?'],
    close: ['Já temos bastante material. Ficou algo por dizer?'],
    farewell: ['Certo. Clique em Finish e farei notas com o que você disse.'],
    onward: [
      'Que pergunta sobre isso você ainda não sabe responder?',
      'Onde mais aparece o mesmo padrão?',
      'O que mais faz parte dessa ideia?',
    ],
    cause: ['Você disse “{claim}”. Por que acha que é assim?', 'O que você acha que acontece no fundo?'],
    example: ['Quando viu pela última vez que “{claim}”?', 'Pode me contar uma vez em que isso aconteceu?'],
    clarify: ['O que quer dizer exatamente com “{phrase}”?'],
    evidence: ['O que convence você de que “{claim}”?', 'O que você viu ou leu que confirma isso?'],
    objection: ['Qual é a melhor objeção à sua ideia, e como você responderia?'],
    limit: ['Você disse “{claim}”. Quando isso não é verdade?', 'Onde essa ideia deixa de funcionar?'],
    consequence: ['Se você tem razão, o que deveria fazer diferente?', 'Se “{claim}”, o que decorre daí?'],
    principle: ['Que lição geral você tira disso, em uma frase?', 'Que regra daria a alguém na mesma situação?'],
    rival: [
      'Você afirma “{claim}”. O que mais poderia explicar o que viu?',
      'E se for coincidência? Diga por que não.',
    ],
    counterexample: [
      'Duvido dessa ideia de “{claim}”. Que caso se encaixa pior?',
      'Quem faz o contrário e se dá bem, e como você explica isso?',
    ],
    cost: ['Toda ideia tem um preço. O que piora se seguirem a sua?'],
    falsify: ['O que você precisaria ver para abandonar essa ideia?'],
    concede: ['Depois de tudo isso, que versão da sua tese você ainda defende?'],
    simplify: [
      'Não sei nada do assunto. Como explicaria “{claim}” a uma criança?',
      'Não sei nada do assunto. Como diria isso com palavras simples?',
    ],
    stakes: ['Por que isso importa, e para quem?'],
    steps: ['Se eu quisesse tentar amanhã, o que faria primeiro?'],
    analogy: ['Com que coisa do dia a dia isso se parece?'],
    mistake: ['Em que erra quem está começando?'],
    headline: [
      'Se tivesse só uma frase, qual seria a sua tese?',
      '“{claim}” é o seu ponto central, ou há outro mais preciso?',
    ],
    reader: ['Quem precisa ler isso, e no que acredita hoje?'],
    novelty: ['O que você diz aqui que os outros não dizem?'],
    gap: ['Quem lê tropeça em “{claim}”. Que passo você pulou?', 'Que passo do argumento você dá como certo?'],
    cut: ['Se pudesse manter só um dos seus pontos, qual seria, e por quê?'],
  },
  rewording: 'Vou perguntar de outro jeito. ',
};
