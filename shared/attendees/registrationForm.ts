import { z } from 'zod';
import { message } from '../messages/message';
import { fault } from '../protocol/fault';
import { requiredTextSchema, textSchema } from '../protocol/fields';
import { FoyerError } from '../protocol/problem';

export const questionKinds = ['text', 'choice', 'tick'] as const;
export const maxQuestions = 12;

/** The columns in which a consent is kept. Like the answers, they are data, and so not translated. */
const consentColumns = { at: 'Consent given at', text: 'Consent text' };

/** A consent is a record of what someone agreed to, so desks neither edit it nor filter by it. */
export const isConsentColumn = (header: string): boolean =>
  header === consentColumns.at || header === consentColumns.text;

export const maxAnswerColumns = maxQuestions + Object.keys(consentColumns).length;

const questionSchema = z
  .object({
    /** The question's text, and the name of the extra column that stores its answers. */
    label: requiredTextSchema(200).refine(
      (label) => !isConsentColumn(label) && label !== '__proto__',
      fault('problem.input.reservedQuestion'),
    ),
    kind: z.enum(questionKinds),
    choices: z.array(requiredTextSchema(100)).max(50),
    required: z.boolean(),
  })
  .refine(({ kind, choices }) => kind !== 'choice' || choices.length > 0, {
    path: ['choices'],
    error: fault('problem.input.empty'),
  });
type Question = z.infer<typeof questionSchema>;

/** What walk-ins are asked, at the desk and at self-service. */
export const registrationFormSchema = z.object({
  questions: z
    .array(questionSchema)
    .max(maxQuestions)
    .refine(
      (questions) => new Set(questions.map(({ label }) => label)).size === questions.length,
      fault('problem.input.repeatedQuestion'),
    ),
  /** A text that every walk-in must accept. */
  consent: requiredTextSchema(2_000).nullable(),
});
export type RegistrationForm = z.infer<typeof registrationFormSchema>;

export const answersSchema = z.object({
  /** The answers, keyed by the question's label. */
  given: z.record(z.string(), z.union([textSchema(), z.boolean()])),
  /** The consent text that was on the screen when its box was ticked. */
  accepted: z.string().nullable(),
});
export type Answers = z.infer<typeof answersSchema>;

export const noAnswers: Answers = { given: {}, accepted: null };

function cellFor({ label, kind, choices, required }: Question, { given }: Answers): string {
  const answer = Object.hasOwn(given, label) ? given[label] : undefined;
  const isValid =
    kind === 'tick'
      ? answer === true
      : typeof answer === 'string' && (kind === 'text' ? answer !== '' : choices.includes(answer));
  if (required && !isValid)
    throw new FoyerError('invalid', message('problem.attendee.unanswered', { question: label }));
  if (kind === 'tick') return isValid ? 'yes' : 'no';
  return isValid ? String(answer) : '';
}

/** Turns the answers into extra columns. Throws if a required answer or the consent is missing. */
export function extrasFrom(
  { questions, consent }: RegistrationForm,
  answers: Answers,
  time: string,
): Record<string, string> {
  const cells = questions.map((question) => [question.label, cellFor(question, answers)]);
  if (consent && answers.accepted !== consent)
    throw new FoyerError('invalid', message('problem.attendee.noConsent'));
  if (consent) cells.push([consentColumns.at, time], [consentColumns.text, consent]);
  return Object.fromEntries(cells.filter(([, cell]) => cell));
}
