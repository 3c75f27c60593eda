type Name = 'theme' | 'hints' | 'units' | 'author' | 'moments';

// Where storage is blocked, a choice lasts until the page is closed.

export function preference(name: Name): string | null {
  try {
    return localStorage.getItem(`fpso-${name}`);
  } catch {
    return null;
  }
}

export function prefer(name: Name, value: string): void {
  try {
    localStorage.setItem(`fpso-${name}`, value);
  } catch {
    return;
  }
}
