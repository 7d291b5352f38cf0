import { Burger, Drawer } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Logo } from './logo';
import classes from './shell.module.css';
import { Sidebar } from './sidebar';
import { SiteSwitcher } from './site-switcher';

/** A sidebar on a wide screen; a bar and a drawer on a narrow one. */
export function Frame({ children }: { children: ReactNode }) {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <div className={classes.frame}>
      <a href="#page" className={classes.skip}>
        Skip to the page
      </a>
      <header className={classes.side}>
        <Sidebar>
          <SiteSwitcher />
        </Sidebar>
      </header>
      <header className={classes.bar}>
        <Burger size="sm" color="white" aria-label="Menu" aria-expanded={isOpen} onClick={open} />
        <Logo />
        <SiteSwitcher />
      </header>
      <Drawer.Root opened={isOpen} onClose={close} position="left" size={260}>
        <Drawer.Overlay />
        <Drawer.Content aria-label="Menu">
          <Sidebar onNavigate={close} />
        </Drawer.Content>
      </Drawer.Root>
      <main id="page" tabIndex={-1} className={classes.main}>
        {children}
      </main>
    </div>
  );
}
