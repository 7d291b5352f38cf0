import type { ArchivedData } from '../archived';
import type { PolicyChange } from '../policy-changes';
import { moment, who } from './phrases';

type Site = ArchivedData<'site.configured'>;

const CHANGES_NAMED = 8;

/** @param before Undefined for the first event, and while the one before has not reached the archive. */
export function siteSentence(site: Site, before: Site | undefined, changes: PolicyChange[]): string {
  const { by, change, policy, policy_version } = site;
  if (change === 'created') return `${who(by)} created the site, with the ${policy.preset} preset.`;
  if (change === 'policy_changed') {
    const named = changes.slice(0, CHANGES_NAMED).map(({ path, detail }) => `${path} ${detail}`);
    if (changes.length > CHANGES_NAMED) named.push('and more');
    const what = named.length > 0 ? `: ${named.join('; ')}` : before ? ', which changes nothing' : '';
    return `${who(by)} saved version ${policy_version} of the policy${what}.`;
  }
  if (change.startsWith('key_')) return `${who(by)} ${keyChange(site, before)}.`;
  return `${who(by)} set the site's name to "${site.name}", and its URL to ${site.url ?? 'none'}.`;
}

function keyChange({ change, keys }: Site, before: Site | undefined): string {
  const earlier = new Map(before?.keys.map((key) => [key.id, key]));
  const named = ({ kind, id }: Site['keys'][number]) => `the ${kind} key ${id}`;
  const added = before && keys.find(({ id }) => !earlier.has(id));
  const retiring = keys.find(
    ({ id, expires_at }) => expires_at !== null && earlier.get(id)?.expires_at === null,
  );
  // A key whose grace has run out leaves the list with the next change, whatever that is.
  const gone = [...earlier.values()].filter(({ id }) => !keys.some((key) => key.id === id));
  const ended =
    gone.find(({ expires_at }) => expires_at === null) ?? (gone.length === 1 ? gone[0] : undefined);

  if (change === 'key_issued' && added) return `issued ${named(added)}`;
  if (change === 'key_revoked' && ended) return `revoked ${named(ended)}`;
  if (change === 'key_rotated' && added && retiring?.expires_at) {
    return `replaced ${named(retiring)} with ${added.id}, and let the old one work until ${moment(retiring.expires_at)}`;
  }
  if (change === 'key_rotated' && added && ended) return `replaced ${named(ended)} with ${added.id}`;
  return `${change.replace('key_', '')} a key`;
}
