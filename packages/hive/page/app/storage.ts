type Place = 'localStorage' | 'sessionStorage';

// A browser set to block site data throws on the mere mention of either store.

export function recall(place: Place, name: string): string | null {
  try {
    return window[place].getItem(`waggle.${name}`);
  } catch {
    return null;
  }
}

export function remember(place: Place, name: string, value: string | null): void {
  try {
    if (value === null) window[place].removeItem(`waggle.${name}`);
    else window[place].setItem(`waggle.${name}`, value);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
