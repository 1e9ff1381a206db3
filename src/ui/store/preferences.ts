import type { Language } from '../../narration/catalogue.ts';
import { recall, remember } from './storage.ts';
import { useStore, type Theme } from './store.ts';
import { translateView } from './view.ts';

export const THEMES: readonly Theme[] = ['system', 'light', 'dark'];

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useStore.setState({ theme });
}

async function applyLanguage(language: Language): Promise<void> {
  const translation = language === 'zh' ? (await import('../../narration/zh/index.ts')).zh : null;
  document.documentElement.lang = language === 'zh' ? 'zh-Hans' : 'en';
  useStore.setState({ translation });
  translateView();
}

export function chooseTheme(theme: Theme): void {
  remember('theme', theme);
  applyTheme(theme);
}

export function chooseLanguage(language: Language): Promise<void> {
  remember('language', language);
  return applyLanguage(language);
}

export async function restorePreferences(): Promise<void> {
  applyTheme(THEMES.find((theme) => theme === recall('theme')) ?? 'system');
  const wishes = [recall('language') ?? '', ...navigator.languages];
  const spoken = wishes.find((tag) => /^(en|zh)\b/i.test(tag));
  // English is already here, so a translation that fails to arrive must not hold the page back.
  if (spoken?.toLowerCase().startsWith('zh')) await applyLanguage('zh').catch(console.error);
}
