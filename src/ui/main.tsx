import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme/tokens.css';
import './theme/base.css';
import './theme/controls.css';
import { App } from './app/App.tsx';
import { followAddress } from './store/navigation.ts';
import { restorePreferences } from './store/preferences.ts';

const root = document.getElementById('root');
followAddress();
void restorePreferences().then(() => {
  if (!root) throw new Error('The page has no #root');
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
