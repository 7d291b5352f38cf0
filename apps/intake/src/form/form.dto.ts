import { IntegerField, TextField, TextMapField } from '@moderato/http';

const mayBeBlank = { optional: true, blank: true };

/** A visitor's answers to a form's challenge. */
export class FormAnswers {
  @TextField({ max: 500, ...mayBeBlank })
  nonce?: string | null;

  @TextField({ max: 1000, ...mayBeBlank, description: 'To the question.' })
  answer?: string | null;

  // As long as a body can be, since an error about its length would give the trap away.
  @TextField({ max: 65_536, ...mayBeBlank, description: 'What the hidden input holds.' })
  honeypot?: string | null;

  @IntegerField({ min: 0, max: 1_000_000, optional: true, description: 'Solves the proof of work.' })
  proof?: number | null;

  @TextMapField({
    maxEntries: 20,
    max: 1000,
    optional: true,
    description: "To the plugins' fields, by name.",
  })
  fields?: Record<string, string> | null;
}
