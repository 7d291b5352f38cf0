import './theme/global.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/app';

const root = document.getElementById('console');
if (root) createRoot(root).render(<App />);
