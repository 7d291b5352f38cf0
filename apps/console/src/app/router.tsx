import { createBrowserRouter, Navigate, useLocation } from 'react-router';
import { AccountPage } from '../account/account-page';
import { Crash, NotFound } from '../shell/dead-ends';
import { PageGate } from '../shell/page-gate';
import { Shell } from '../shell/shell';
import { InvitationPage } from '../sign-in/invitation-page';
import { RecoveryPage } from '../sign-in/recovery-page';
import { SignInPage } from '../sign-in/sign-in-page';
import { PAGES } from './pages';

function Home() {
  return <Navigate to={{ pathname: '/queue', search: useLocation().search }} replace />;
}

export const router = createBrowserRouter([
  {
    ErrorBoundary: Crash,
    children: [
      { path: '/sign-in', Component: SignInPage },
      { path: '/invitation', Component: InvitationPage },
      { path: '/recovery', Component: RecoveryPage },
      {
        Component: Shell,
        children: [
          {
            // Caught here, a page's failure leaves the navigation standing.
            ErrorBoundary: Crash,
            children: [
              { index: true, Component: Home },
              ...PAGES.map((page) => ({ path: `${page.path}/*`, element: <PageGate page={page} /> })),
              { path: '/account', Component: AccountPage },
              { path: '*', Component: NotFound },
            ],
          },
        ],
      },
    ],
  },
]);
