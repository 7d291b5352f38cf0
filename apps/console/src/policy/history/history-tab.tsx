import { Badge, Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, dataOf } from '../../api/api';
import { nameOf } from '../../comments/case';
import { confirmFirst } from '../../ui/confirm';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { RelativeTime } from '../../ui/relative-time';
import { Row, RowButton } from '../../ui/rows';
import { Loaded } from '../../ui/states';
import { useDraft } from '../draft/draft';
import { textOf } from '../draft/yaml-text';
import { versionQuery, type Version } from '../queries';
import { Difference } from './difference';

export function HistoryTab({ onRestored }: { onRestored: () => void }) {
  const { slug, saved } = useDraft();
  const [opened, setOpened] = useState<number | undefined>(saved.version);
  return (
    <Section title="History" description="A comment is judged by the version under which it was written.">
      <PagedRows
        queryKey={['policy', slug, 'versions', saved.version]}
        fetchPage={(page) =>
          dataOf(
            api.GET('/api/v1/admin/sites/{slug}/policy/versions', {
              params: { path: { slug }, query: { page } },
            }),
          )
        }
        keyOf={({ version }) => version}
      >
        {({ version, author, created_at }) => (
          <Row
            title={`Version ${version}`}
            badges={version === saved.version && <Badge color="green">In force</Badge>}
            note={
              <>
                By <bdi>{nameOf(author)}</bdi> <RelativeTime time={created_at} />
              </>
            }
            actions={
              <RowButton
                aria-expanded={version === opened}
                onClick={() => setOpened(version === opened ? undefined : version)}
              >
                Changes
              </RowButton>
            }
          >
            {version === opened && <Changes version={version} onRestored={onRestored} />}
          </Row>
        )}
      </PagedRows>
    </Section>
  );
}

function Changes({ version, onRestored }: { version: number; onRestored: () => void }) {
  const draft = useDraft();
  const own = useQuery(versionQuery(draft.slug, version));
  const previous = useQuery(versionQuery(draft.slug, Math.max(1, version - 1)));

  function restore({ document }: Version) {
    const onConfirm = () => {
      draft.discard();
      draft.edit(() => textOf(document));
      onRestored();
    };
    const body = `Version ${version} takes the place of your unsaved changes.`;
    if (draft.isChanged)
      confirmFirst({ title: 'Replace your draft?', body, action: 'Replace it', danger: true, onConfirm });
    else onConfirm();
  }
  return (
    <Loaded query={own} rows={1}>
      {(after) => (
        <Stack gap="xs">
          <Loaded query={previous} rows={1}>
            {(before) => (
              <Difference before={version > 1 ? before.document : undefined} after={after.document} />
            )}
          </Loaded>
          {draft.mayEdit && textOf(after.document) !== draft.savedText && (
            <Button size="xs" variant="light" w="fit-content" onClick={() => restore(after)}>
              Roll back to this version…
            </Button>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
