import {
  lineOfPointer,
  PolicyError,
  resolvePolicy,
  type Policy,
  type PolicyDocument,
} from '@moderato/policy';
import { UserError } from '@moderato/settings';
import { readPolicyFile } from '../../score/policy-file';

const MAX_FAULTS = 5;

/** Checked here first, where a fault can be given its line. An instance also checks secrets, addresses and plugins. */
export async function readDraft(path: string): Promise<{ document: PolicyDocument; policy: Policy }> {
  const { document, text } = await readPolicyFile(path);
  try {
    return { document, policy: resolvePolicy(document) };
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const faults = error.faults.slice(0, MAX_FAULTS).map(({ pointer, detail }) => {
      const line = lineOfPointer(text, pointer);
      return `${line === undefined ? '' : `line ${line}, `}${pointer}: ${detail}`;
    });
    if (error.faults.length > MAX_FAULTS) faults.push(`and ${error.faults.length - MAX_FAULTS} more`);
    throw new UserError(`${path} is no valid policy: ${faults.join('; ')}`);
  }
}
