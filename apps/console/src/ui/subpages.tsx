import type { ReactNode } from 'react';
import { Navigate, useLocation, useParams } from 'react-router';
import type { Role } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { TabLinks } from './tab-links';

export interface Subpage {
  /** The segment below the page's own path. */
  name: string;
  label: string;
  content: ReactNode;
  /** Where they are fewer than the page's. */
  roles?: readonly Role[];
  /** Of what needs attention there. */
  count?: number;
}

/** A page's tabs, and the one that the address names. Any other address leads to the first. */
export function Subpages({ label, subpages }: { label: string; subpages: Subpage[] }) {
  const { may, linkTo } = useSiteScope();
  const [, page = ''] = useLocation().pathname.split('/');
  const [wanted] = (useParams()['*'] ?? '').split('/');
  const offered = subpages.filter(({ roles }) => !roles || may(roles));
  const current = offered.find(({ name }) => name === wanted);
  const tabs = offered.map((subpage) => ({
    label: subpage.label,
    to: linkTo(`/${page}/${subpage.name}`),
    isCurrent: subpage === current,
    count: subpage.count || undefined,
    isUrgent: true,
  }));
  return (
    <>
      <TabLinks label={label} tabs={tabs} />
      {current ? current.content : tabs[0] && <Navigate to={tabs[0].to} replace />}
    </>
  );
}
