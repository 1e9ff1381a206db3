// A browser may deny storage, or run out of it. The page then works on, and only forgets.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`siftline.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`siftline.${key}`, value);
  } catch {
    // The address still holds the work.
  }
}
