import { ExportError } from '@moderato/archive';
import { UserError } from '@moderato/settings';

/** Puts the file's name before the cause of a failure to read it. */
export async function namingFile<Result>(path: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof ExportError || error instanceof UserError)) throw error;
    throw new UserError(`${path === '-' ? 'standard input' : path}: ${error.message}`);
  }
}
