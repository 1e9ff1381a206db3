// A browser may deny storage, or run out of it. The page then works on, and only forgets.

type Place = 'localStorage' | 'sessionStorage';

export function recall(key: string, place: Place = 'localStorage'): string | null {
  try {
    return window[place].getItem(`siftline.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string, place: Place = 'localStorage'): void {
  try {
    window[place].setItem(`siftline.${key}`, value);
  } catch {
    // The address still holds the work.
  }
}
