import { createBrowserRouter, Navigate, useLocation } from 'react-router';
import { Crash, NotFound } from '../shell/dead-ends';
import { PageGate } from '../shell/page-gate';
import { Shell } from '../shell/shell';
import { PAGES } from './pages';

function Home() {
  return <Navigate to={{ pathname: '/queue', search: useLocation().search }} replace />;
}

export const router = createBrowserRouter([
  {
    ErrorBoundary: Crash,
    children: [
      {
        Component: Shell,
        children: [
          {
            // Caught here, a page's failure leaves the navigation standing.
            ErrorBoundary: Crash,
            children: [
              { index: true, Component: Home },
              ...PAGES.map((page) => ({ path: `${page.path}/*`, element: <PageGate page={page} /> })),
              { path: '*', Component: NotFound },
            ],
          },
        ],
      },
    ],
  },
]);
