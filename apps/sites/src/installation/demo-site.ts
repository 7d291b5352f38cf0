import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import type { Emit } from '@moderato/messaging';
import type { SecretBox } from '@moderato/secrets';
import { readPublicUrl, UserError } from '@moderato/settings';
import { insertAccount } from '../accounts/account';
import { KeyEntity } from '../keys/key.entity';
import { createSite } from '../registry/create-site';
import type { CreatedSiteView } from '../registry/site.dto';
import { issueSignInLink } from '../sign-in/sign-in-links';
import { directly, type SetUpRuntime } from './directly';

export const DEMO_SLUG = 'demo';
/** Of the key that sends the sample comments. That it is revoked is the record that all of them are in. */
export const SAMPLES_KEY_NAME = 'Sample comments';

const DEMO_SITE = { slug: DEMO_SLUG, name: 'Demo', moderators: ['moderators@demo.example'] };
const MODERATOR = { name: 'Sample moderator', email: 'sample-moderator@demo.example', password_hash: null };

export function createDemoSite(
  transaction: Sql,
  emit: Emit,
  box: SecretBox,
  by: Actor,
): Promise<CreatedSiteView> {
  // The page at /demo is on the instance's own origin.
  return createSite(transaction, emit, box, DEMO_SITE, by, { browser: { origins: ['self'] } });
}

/**
 * A sign-in link for an account that sends the sample comments and then deletes itself, or none if they are in.
 * After the first start nobody knows the operator's token, and a link for their account would replace their own.
 */
export function admitSampleModerator(runtime: SetUpRuntime): Promise<string | undefined> {
  return directly(runtime, async (transaction, emit) => {
    const keys = await transaction.entities.findBy(KeyEntity, { site: DEMO_SLUG });
    if (keys.length === 0) throw new UserError('--demo needs the demo site, and this database has none.');
    if (keys.some(({ name, revoked_at }) => name === SAMPLES_KEY_NAME && revoked_at)) return undefined;

    await insertAccount(transaction, { ...MODERATOR, is_operator: true });
    const { link } = await issueSignInLink(transaction, emit, {
      email: MODERATOR.email,
      publicUrl: readPublicUrl(runtime.environment),
      by: { kind: 'operator', name: '--demo' },
    });
    return link;
  });
}
