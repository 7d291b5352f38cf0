import { Button } from '@mantine/core';
import { IconWorld } from '@tabler/icons-react';
import { Link } from 'react-router';
import { api, dataOf } from '../api/api';
import { AddButton } from '../ui/add-button';
import { Page, Section } from '../ui/page';
import { PagedRows } from '../ui/paged-rows';
import { RelativeTime } from '../ui/relative-time';
import { Row } from '../ui/rows';
import { EmptyState } from '../ui/states';
import { NewSite } from './new-site';

const LINKS = { queue: 'Queue', policy: 'Policy', settings: 'Settings' };

export function SitesPage() {
  const add = (
    <AddButton label="New site">
      <NewSite />
    </AddButton>
  );
  return (
    <Page title="Sites">
      <Section
        title="All sites"
        description="Each has its own comments, policy, keys and staff."
        actions={add}
      >
        <PagedRows
          queryKey={['sites', 'all']}
          fetchPage={(page) => dataOf(api.GET('/api/v1/admin/sites', { params: { query: { page } } }))}
          keyOf={({ slug }) => slug}
          empty={<EmptyState icon={IconWorld} title="There is no site yet" />}
        >
          {({ slug, name, url, created_at }) => (
            <Row
              title={name}
              note={
                <>
                  {[slug, url].filter(Boolean).join(' · ')} · made <RelativeTime time={created_at} />
                </>
              }
              actions={Object.entries(LINKS).map(([page, label]) => (
                <Button key={page} component={Link} to={`/${page}?site=${slug}`} size="xs" variant="default">
                  {label}
                </Button>
              ))}
            />
          )}
        </PagedRows>
      </Section>
    </Page>
  );
}
