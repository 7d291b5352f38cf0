import { Select } from '@mantine/core';
import { useLocation, useNavigate } from 'react-router';
import { useSession } from '../session/session';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import classes from './shell.module.css';

const SEARCHABLE_FROM = 8;

export function SiteSwitcher() {
  const { sites } = useSession();
  const { slug, site } = useSiteScope();
  const { pathname } = useLocation();
  const navigate = useNavigate();
  if (sites.length === 0) return null;
  if (sites.length === 1 && site) return <div className={classes.onlySite}>{site.name}</div>;

  // Filters and ids below a page belong to the site that is left.
  const page = pathname.split('/', 2).join('/');
  return (
    <Select
      aria-label="Site"
      placeholder="Choose a site"
      classNames={{ root: classes.switcher, input: classes.switcherInput }}
      data={[
        { value: ALL_SITES, label: 'All sites' },
        ...sites.map((one) => ({ value: one.slug, label: one.name })),
      ]}
      value={slug}
      searchable={sites.length >= SEARCHABLE_FROM}
      allowDeselect={false}
      checkIconPosition="right"
      onChange={(chosen) => void navigate(chosen && chosen !== ALL_SITES ? `${page}?site=${chosen}` : page)}
    />
  );
}
