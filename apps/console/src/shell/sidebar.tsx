import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { PAGES } from '../app/pages';
import { useSiteScope } from '../session/site-scope';
import { AccountMenu } from './account-menu';
import { Logo } from './logo';
import classes from './shell.module.css';

export function Sidebar({ children, onNavigate }: { children?: ReactNode; onNavigate?: () => void }) {
  const { may, linkTo } = useSiteScope();
  const pages = PAGES.filter(({ roles }) => may(roles));
  const groups = [...new Set(pages.map(({ group }) => group))];
  return (
    <div className={classes.sidebar}>
      <Logo />
      {children}
      <nav aria-label="Pages" className={classes.navigation}>
        {groups.map((name) => (
          <div key={name}>
            <div className={classes.group}>{name}</div>
            {pages
              .filter(({ group }) => group === name)
              .map(({ path, label, icon: Icon, Count }) => (
                <NavLink key={path} to={linkTo(path)} className={classes.link} onClick={onNavigate}>
                  <Icon size={18} stroke={1.7} aria-hidden />
                  {label}
                  <span className={classes.count}>{Count && <Count />}</span>
                </NavLink>
              ))}
          </div>
        ))}
      </nav>
      <AccountMenu onNavigate={onNavigate} />
    </div>
  );
}
