import { Interviewee } from '../../tools/eval/interviewee';
import { interviewPerson, sessionFigures } from '../../tools/eval/interviews';
import { THIS_INTERVIEWER } from '../../tools/eval/sitting';
import { TUNED_PEOPLE } from '../../tools/eval/tuned-people';
import { ScriptedModel } from '../support/scripted-model';

const [nurse] = TUNED_PEOPLE;

test('an idea comes out only when a question touches it, and only once', () => {
  const interviewee = new Interviewee(nurse);
  for (const question of ['Well?', 'And the weather?', 'And the alarms?', 'And the alarms?', 'What surprised you?'])
    interviewee.answer(question, false);
  expect(interviewee.told.map(({ subject }) => subject)).toEqual(['handover', 'alarm', 'relative family']);
});

test('a poor interviewer gets poor figures', async () => {
  const model = Object.assign(new ScriptedModel(), { otherwise: 'Isn’t it hard? And then?' });
  const session = await interviewPerson(nurse, model, THIS_INTERVIEWER);
  const turns = session.exchanges.length;
  expect(sessionFigures([session])).toMatchObject({
    'Ideas drawn out in ten turns': '1 of 7',
    'Repeated questions': `${turns - 1} of ${turns}`,
    'Leading questions': `${turns} of ${turns}`,
    'Turns with several questions': `${turns} of ${turns}`,
  });
});

test('a turn that falls back on the guide is not counted as the model’s', async () => {
  const model = Object.assign(new ScriptedModel(['What is your view of wards?']), {
    otherwise: '1. A list',
    small: true,
  });
  const figures = sessionFigures([await interviewPerson(nurse, model, THIS_INTERVIEWER)]);
  expect(figures['Turns in the model’s own words']).toBe('1 of 10');
});
