import { Anchor, Box, Text } from '@mantine/core';
import { IconExternalLink } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { targetOf, type Case } from '../../comments/case';
import { Excerpt } from '../../comments/excerpt';
import { useSiteScope } from '../../session/site-scope';
import { Part } from '../../ui/part';
import { Loaded } from '../../ui/states';
import { contextQuery } from './queries';

/** Enough to judge by. The link has the rest. */
const SHOWN = { parents: 3, before: 1, replies: 2, after: 1 };

export function Thread({ comment, enabled }: { comment: Case; enabled: boolean }) {
  const context = useQuery({ ...contextQuery(comment), enabled });
  const { site, target, target_type, target_id } = comment;
  const whole = useSiteScope().linkTo('/queue', {
    site,
    view: 'all',
    sort: 'oldest',
    target_type,
    target_id,
  });
  return (
    <Part
      title="In its thread"
      action={
        <Anchor component={Link} to={whole} size="xs">
          All comments here
        </Anchor>
      }
    >
      <Text ff="heading" fw={600} lh={1.3} dir="auto">
        {target.url && /^https?:\/\//i.test(target.url) ? (
          <Anchor href={target.url} target="_blank" rel="noreferrer" inherit c="inherit">
            {targetOf(comment)} <IconExternalLink size={13} aria-hidden />
          </Anchor>
        ) : (
          targetOf(comment)
        )}
      </Text>
      <Loaded query={context} rows={2}>
        {({ parents, before, replies, after }) => {
          const above = parents.slice(-SHOWN.parents);
          const at = (depth: number) => (one: Case) => ({ one, depth: above.length + depth });
          return [
            ...above.map((one, depth) => ({ one, depth })),
            ...[...before.slice(-SHOWN.before), comment].map(at(0)),
            ...replies.slice(0, SHOWN.replies).map(at(1)),
            ...after.slice(0, SHOWN.after).map(at(0)),
          ].map(({ one, depth }) => (
            <Box key={one.id} ml={depth * 12}>
              <Excerpt comment={one} isSubject={one === comment || undefined} />
            </Box>
          ));
        }}
      </Loaded>
    </Part>
  );
}
