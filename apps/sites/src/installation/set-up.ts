import { SecretBox } from '@moderato/secrets';
import { readPublicUrl } from '@moderato/settings';
import type { CreatedSiteView } from '../registry/site.dto';
import { issueSignInLink } from '../sign-in/sign-in-links';
import { createDemoSite } from './demo-site';
import { directly, type SetUpRuntime } from './directly';
import { readOperatorToken, settleOperatorToken } from './operator-token';

/** Secrets made just now. No route gives them again, so this is the one chance to show them. */
export interface NewSecrets {
  operatorToken: string | undefined;
  demoSite: CreatedSiteView | undefined;
  /** Signs in the operator's account, once. */
  signInLink: string | undefined;
}

/** Runs before the `sites` service starts: settles the operator's token and, on the first run, their account and the demo site. */
export async function setUpInstallation(
  runtime: SetUpRuntime,
  { withDemoSite }: { withDemoSite: boolean },
): Promise<NewSecrets> {
  const configured = readOperatorToken(runtime.environment);
  const box = new SecretBox(runtime.environment);
  const publicUrl = readPublicUrl(runtime.environment);
  return directly(runtime, async (transaction, emit) => {
    const { isFirstRun, generated } = await settleOperatorToken(transaction, emit, configured);
    const by = { kind: 'operator', name: 'first start' };
    const demoSite =
      isFirstRun && withDemoSite ? await createDemoSite(transaction, emit, box, by) : undefined;
    const issued = isFirstRun ? await issueSignInLink(transaction, emit, { publicUrl, by }) : undefined;
    return { operatorToken: generated, demoSite, signInLink: issued?.link };
  });
}
