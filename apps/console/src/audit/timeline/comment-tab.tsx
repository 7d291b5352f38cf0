import { Paper } from '@mantine/core';
import { IconHistory, IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../../api/api';
import { caseQuery } from '../../comments/case-query';
import { Excerpt } from '../../comments/excerpt';
import { useSite } from '../../session/site-scope';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { SearchBox } from '../../ui/search-box';
import { EmptyState } from '../../ui/states';
import { useUrlParameters } from '../../ui/use-url-parameters';
import { Event } from './event';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function CommentTab() {
  const { parameters, change } = useUrlParameters();
  const id = parameters.get('id') ?? '';
  return (
    <>
      <SearchBox
        aria-label="Comment id"
        placeholder="A comment’s id"
        maxLength={100}
        value={id}
        onSearch={(id) => change({ id }, { replace: true })}
      />
      {UUID.test(id) ? (
        <Timeline id={id} />
      ) : (
        <Paper withBorder>
          <EmptyState
            icon={IconHistory}
            title={id ? 'That is not a comment’s id' : 'All that happened to one comment'}
          >
            Paste its id, or follow “Its timeline” from its details in the queue.
          </EmptyState>
        </Paper>
      )}
    </>
  );
}

function Timeline({ id }: { id: string }) {
  const { slug: site } = useSite();
  const { data: comment } = useQuery(caseQuery(site, id));
  return (
    <Section title="Timeline">
      {comment && <Excerpt comment={comment} isSubject />}
      <PagedRows
        queryKey={['timeline', site, id]}
        fetchPage={(page) =>
          dataOf(
            api.GET('/api/v1/admin/comments/{id}/timeline', {
              params: { path: { id }, query: { site, page } },
            }),
          )
        }
        keyOf={(event) => event.id}
        empty={<EmptyState icon={IconSearch} title="The archive has nothing on this comment" />}
      >
        {(event) => <Event event={event} />}
      </PagedRows>
    </Section>
  );
}
