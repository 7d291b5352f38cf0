import { Outbox } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { openSchema, type Runtime } from '@moderato/service';
import { readPublicUrl } from '@moderato/settings';
import { createSite } from '../registry/create-site';
import type { CreatedSiteView } from '../registry/site.dto';
import { issueSignInLink } from '../sign-in/sign-in-links';
import { sites } from '../sites.service';
import { readOperatorToken, settleOperatorToken } from './operator-token';

/** Secrets made just now. No route gives them again, so this is the one chance to show them. */
export interface NewSecrets {
  operatorToken: string | undefined;
  demoSite: CreatedSiteView | undefined;
  /** Signs in the operator's account, once. */
  signInLink: string | undefined;
}

const DEMO_SITE = { slug: 'demo', name: 'Demo', moderators: ['moderators@demo.example'] };

/** Runs before the `sites` service starts: settles the operator's token and, on the first run, their account and the demo site. */
export async function setUpInstallation(
  runtime: Omit<Runtime, 'coordination' | 'plugins'>,
  { withDemoSite }: { withDemoSite: boolean },
): Promise<NewSecrets> {
  const configured = readOperatorToken(runtime.environment);
  const box = new SecretBox(runtime.environment);
  const publicUrl = readPublicUrl(runtime.environment);
  const database = await openSchema(sites, runtime);
  const outbox = new Outbox(database, runtime.transport, runtime.logger);
  try {
    return await outbox.transaction(async (transaction, emit) => {
      const { isFirstRun, generated } = await settleOperatorToken(transaction, emit, configured);
      const by = { kind: 'operator', name: 'first start' };
      const demoSite =
        isFirstRun && withDemoSite ? await createSite(transaction, emit, box, DEMO_SITE, by) : undefined;
      const issued = isFirstRun ? await issueSignInLink(transaction, emit, { publicUrl, by }) : undefined;
      return { operatorToken: generated, demoSite, signInLink: issued?.link };
    });
  } finally {
    await outbox.stop();
    await database.close();
  }
}
