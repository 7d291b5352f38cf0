import type { EventData, EventType } from '@moderato/events';

/** An event's data as the archive has it: once erased, its personal part is null. */
export type ArchivedData<Type extends EventType> = {
  [Key in keyof EventData<Type>]: EventData<Type>[Key] | (Key extends 'personal' ? null : never);
};

export interface ArchivedEvent<Data = Record<string, unknown>> {
  id: string;
  type: string;
  source: string;
  subject: string;
  time: string;
  site?: string;
  data: Data;
}
