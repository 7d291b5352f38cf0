import { checkpointSchema, isSigned, type Checkpoint } from '@moderato/archive';
import { isRecord } from '@moderato/policy';
import { UserError } from '@moderato/settings';
import { linesOfFile } from './lines';
import { namingFile } from './naming-file';

const MAX_CHARACTERS = 32 * 1024 * 1024;

/** Reads checkpoints as they may have been saved: JSON Lines, or one JSON value, which may be a list or a page. */
export function readCheckpoints(path: string): Promise<Checkpoint[]> {
  return namingFile(path, async () => {
    const checkpoints = valuesIn(await textOf(path)).flatMap(({ value, line }) => {
      const items: unknown[] = [isRecord(value) ? (value.items ?? value) : value].flat();
      return items.map((item, at) =>
        checked(item, items.length > 1 ? `line ${line}, item ${at + 1}` : `line ${line}`),
      );
    });
    if (checkpoints.length === 0) throw new UserError('it holds no checkpoint.');
    return checkpoints;
  });
}

async function textOf(path: string): Promise<string> {
  let text = '';
  for await (const lines of linesOfFile(path)) {
    for (const line of lines) text += `${line}\n`;
    if (text.length > MAX_CHARACTERS)
      throw new UserError('it is larger than 32 MiB, too large for checkpoints.');
  }
  return text;
}

function valuesIn(text: string): { value: unknown; line: number }[] {
  const whole = parsed(text);
  if (whole !== undefined) return [{ value: whole, line: 1 }];
  return text.split(/\r\n?|\n/).flatMap((line, at) => {
    if (line.trim() === '') return [];
    const value = parsed(line);
    if (value === undefined) throw new UserError(`line ${at + 1}: it is not one whole JSON value.`);
    return [{ value, line: at + 1 }];
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checked(value: unknown, place: string): Checkpoint {
  const { data, error } = checkpointSchema.safeParse(value);
  const [field = 'kind'] = error?.issues[0]?.path ?? [];
  if (!data)
    throw new UserError(`${place}: it is not a checkpoint; its "${String(field)}" is missing or wrong.`);
  if (!isSigned(data)) throw new UserError(`${place}: the checkpoint does not match its signature.`);
  return data;
}
