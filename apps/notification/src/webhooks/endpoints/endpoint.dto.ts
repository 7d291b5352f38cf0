import { BooleanField, ChoiceField, IntegerField, Rule, TextField, TextListField } from '@moderato/http';
import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { WEBHOOK_KINDS, type WebhookKind } from '../messages/bodies';
import { WEBHOOK_EVENTS, type WebhookEvent } from '../messages/payloads';

const URL_FIELD = { max: 2000, example: 'https://blog.example/hooks/moderato' };
const NAME_FIELD = { max: 100, optional: true, blank: true, example: 'Cache refresh' };

function EventsField({ optional }: { optional: boolean }): PropertyDecorator {
  return applyDecorators(
    TextListField({ maxItems: 50, optional, example: ['comment.published', 'comment.hidden'] }),
    ApiProperty({ type: String, enum: WEBHOOK_EVENTS, isArray: true, minItems: 1, required: !optional }),
    Rule(
      `must name one or more of ${WEBHOOK_EVENTS.join(', ')}`,
      (types: WebhookEvent[]) => types.length > 0 && types.every((type) => WEBHOOK_EVENTS.includes(type)),
    ),
  );
}

export class NewWebhook {
  @ChoiceField(WEBHOOK_KINDS, { optional: true, description: 'Default `standard`.' })
  kind?: WebhookKind | null;

  @TextField(URL_FIELD)
  url!: string;

  @EventsField({ optional: false })
  events!: WebhookEvent[];

  @TextField(NAME_FIELD)
  name?: string | null;
}

/** What is left out, or null, stays as it is. */
export class WebhookChanges {
  @TextField({ ...URL_FIELD, optional: true })
  url?: string | null;

  @EventsField({ optional: true })
  events?: WebhookEvent[] | null;

  @TextField({ ...NAME_FIELD, description: 'A blank one removes it.' })
  name?: string | null;

  @BooleanField({ optional: true, example: true })
  enabled?: boolean | null;
}

export class SecretRotation {
  @IntegerField({
    min: 0,
    max: 30 * 86_400,
    optional: true,
    example: 86_400,
    description: 'How long the old secret signs too. Default a day.',
  })
  grace_seconds?: number | null;
}
