import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { queryClient } from './api/cache.ts';
import { createRouter } from './router.tsx';
import { redeemSignInLink } from './session/sign-in-link.ts';
import { applyStoredTheme } from './shell/theme.ts';

applyStoredTheme();
// Before the router reads the address, and before the first request that needs the session.
const linkError = await redeemSignInLink();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={createRouter(linkError)} />
    </QueryClientProvider>
  </StrictMode>,
);
