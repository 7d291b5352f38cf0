import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { diffWordsWithSpace } from 'diff';
import { memo } from 'react';
import type { Case } from '../../comments/case';
import { Part } from '../../ui/part';
import { RelativeTime } from '../../ui/relative-time';
import { Loaded } from '../../ui/states';
import classes from './details.module.css';
import { revisionsQuery } from './queries';

const SHOWN = 3;

export function Changes({ comment, enabled }: { comment: Case; enabled: boolean }) {
  const revisions = useQuery({ ...revisionsQuery(comment), enabled });
  return (
    <Part title="What changed">
      <Loaded query={revisions} rows={1}>
        {({ items }) => {
          const earlier = items
            .filter(({ revision }) => revision < comment.revision)
            .sort((one, other) => other.revision - one.revision);
          return earlier
            .slice(0, SHOWN)
            .map(({ revision, content, status, replaced_at, replaced_by }, at) => (
              <div key={revision}>
                <Difference before={content} after={(earlier[at - 1] ?? comment).content} />
                <Text size="xs" c="dimmed" mt={2}>
                  Edited by {replaced_by.name} <RelativeTime time={replaced_at} />, when it was {status}
                </Text>
              </div>
            ));
        }}
      </Loaded>
    </Part>
  );
}

const Difference = memo(function Difference({ before, after }: { before: string; after: string }) {
  // Two long texts with little in common would take seconds to compare, and read better whole.
  const parts = diffWordsWithSpace(before, after, { maxEditLength: 300 }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  return (
    <p className={classes.changes} dir="auto">
      {parts.map(({ value, added, removed }, at) =>
        added ? <ins key={at}>{value}</ins> : removed ? <del key={at}>{value}</del> : value,
      )}
    </p>
  );
});
