import { actorSchema, type EventType } from '@moderato/events';
import type { ArchivedData, ArchivedEvent } from '../archived';
import {
  decided,
  deleted,
  imported,
  labelled,
  purged,
  reported,
  resolved,
  scored,
  submitted,
} from './comments';
import { erasureClosed, erasureRequested } from './erasures';
import { appeal, ban, invited, staff } from './people';
import { who } from './phrases';

type Sentence<Data> = (data: Data, site: string | undefined) => string;

const SENTENCES: { [Type in EventType]?: Sentence<ArchivedData<Type>> } = {
  'comment.submitted': submitted,
  'comment.scored': scored,
  'comment.decided': decided,
  'comment.imported': imported,
  'comment.reported': reported,
  'comment.reports-resolved': resolved,
  'comment.labelled': labelled,
  'comment.deleted': deleted,
  'comment.purged': purged,
  'ban.changed': ban,
  'appeal.changed': appeal,
  'erasure.requested': erasureRequested,
  'erasure.closed': erasureClosed,
  'staff.invited': invited,
  'staff.configured': staff,
};

export function summaryOf({ type, site, data }: ArchivedEvent): string {
  const sentence = SENTENCES[type as EventType] as Sentence<unknown> | undefined;
  if (sentence) return sentence(data, site);
  const { data: by } = actorSchema.safeParse(data.by);
  return by ? `${who(by)} caused the event ${type}.` : `The event ${type} was recorded.`;
}
