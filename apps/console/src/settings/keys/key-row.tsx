import { Badge } from '@mantine/core';
import { api, dataOf } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { confirmFirst } from '../../ui/confirm';
import { formatRelative } from '../../ui/format';
import { RelativeTime, useNow } from '../../ui/relative-time';
import { Row, RowButton } from '../../ui/rows';
import { askToRotate } from '../rotation';
import { KEY_KINDS, type Key } from './kinds';

export function KeyRow({
  slug,
  id,
  kind,
  name,
  ends_with,
  created_at,
  expires_at,
  revoked_at,
}: Key & { slug: string }) {
  const now = useNow();
  const change = useChange(refresh('keys'));
  const { label } = KEY_KINDS[kind];
  const title = name ?? label;
  const params = { path: { slug, id } };
  // The page's clock ticks slowly, and a key that ends within the minute is as good as ended.
  const hasEnded = revoked_at !== null || (expires_at !== null && Date.parse(expires_at) < now + 60_000);

  const rotate = () =>
    askToRotate(`Rotate ${title}`, {
      label,
      rotate: async (body) =>
        (
          await dataOf(api.POST('/api/v1/admin/sites/{slug}/keys/{id}/rotate', { params, body })).finally(
            refresh('keys'),
          )
        ).key,
    });
  const revoke = () =>
    confirmFirst({
      title: `Revoke ${title}?`,
      body: `Whatever uses the key that ends in ${ends_with} is refused within a second. This cannot be undone.`,
      action: 'Revoke it',
      danger: true,
      onConfirm: () =>
        change(
          () => dataOf(api.DELETE('/api/v1/admin/sites/{slug}/keys/{id}', { params })),
          'The key is revoked.',
        ),
    });
  return (
    <Row
      title={title}
      badges={
        hasEnded ? (
          <Badge color="gray">{revoked_at ? 'Revoked' : 'Ended'}</Badge>
        ) : (
          expires_at && <Badge color="yellow">Ends {formatRelative(expires_at, now)}</Badge>
        )
      }
      note={
        <>
          {name && `${label} · `}…{ends_with} · made <RelativeTime time={created_at} />
        </>
      }
      actions={
        !hasEnded && (
          <>
            {!expires_at && <RowButton onClick={rotate}>Rotate</RowButton>}
            <RowButton onClick={revoke}>Revoke</RowButton>
          </>
        )
      }
    />
  );
}
