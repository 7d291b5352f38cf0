import { Button, Group } from '@mantine/core';
import { IconLock, IconWorld } from '@tabler/icons-react';
import { Link, Navigate, useLocation } from 'react-router';
import type { PageEntry } from '../app/pages';
import { useSession } from '../session/session';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import { Page } from '../ui/page';
import { EmptyState } from '../ui/states';

/** Lets in the page's roles, once it has the site that it needs. A change of site starts the page afresh. */
export function PageGate({ page }: { page: PageEntry }) {
  const { slug, site, may } = useSiteScope();
  if (!may(page.roles) || (slug !== ALL_SITES && !site)) {
    return (
      <Page title={page.label}>
        <EmptyState icon={IconLock} title="This page is not open to you">
          It takes a role that you do not have here. Choose another site, or ask one of its admins.
        </EmptyState>
      </Page>
    );
  }
  return page.sites === 'one' && !site ? <SiteChoice page={page} /> : <page.Page key={slug} />;
}

function SiteChoice({ page }: { page: PageEntry }) {
  const sites = useSession().sites.filter(({ role }) => page.roles.includes(role));
  const { pathname, search } = useLocation();
  const on = (site: string) =>
    `${pathname}?${new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(search)), site }).toString()}`;
  const [first, second] = sites;
  if (first && !second) return <Navigate to={on(first.slug)} replace />;
  const choices = sites.map(({ slug, name }) => (
    <Button key={slug} component={Link} to={on(slug)} variant="default" maw="100%">
      {name}
    </Button>
  ));
  return (
    <Page title={page.label}>
      <EmptyState
        icon={IconWorld}
        title={first ? 'Choose a site' : 'There is no site yet'}
        action={
          <Group justify="center" gap="xs">
            {choices}
          </Group>
        }
      >
        This page shows one site at a time.
      </EmptyState>
    </Page>
  );
}
