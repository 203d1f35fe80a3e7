export const MASK = 'REDACTED';

const MAX_QUERY_DEPTH = 8;
const SECRET_FRAGMENT =
  /passw|passphrase|passcode|secret|token|credential|signature|authorization|assertion|saml|(?:api|access|private|write)key|sess(?:ion)?id/i;
// Too short to look for inside other words: `author`, `keyword` and `design` are no secrets.
const SECRET_WORD =
  /(?:^|[^a-z])(?:auth|bearer|cookie|hmac|jwt|key|otp|pass|pin|pw|pwd|session|sid|sig)(?:$|[^a-z])|^code$/i;
// The second form is a password with a raw `/`, `?` or `#` in it; digits alone after the colon are a port.
const CREDENTIALS = /(:\/\/|^\/\/)(?:[^/?#\s]*|[^/?#\s:@[]+:(?!\d*[/?#])[^\s@]{1,256})@/g;
const QUERY_PAIR = /([?&;#])([^=?&;#\s]*)(=[^&#\s]*)?/g;
const MAY_HOLD_URL = /[?@;#]|%(?:25)*(?:3f|40|3b|23)/i;

function decode(text: string): string {
  return text.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

function looksSecret(key: string): boolean {
  return SECRET_FRAGMENT.test(key) || SECRET_WORD.test(key.replace(/([a-z])([A-Z])/g, '$1_$2'));
}

function maskText(text: string, depth: number): string {
  const bare = text.includes('@') ? text.replace(CREDENTIALS, `$1${MASK}@`) : text;
  if (!bare.includes('=') && !bare.includes('?')) return bare;
  return bare.replace(QUERY_PAIR, (pair, separator: string, key: string, value: string | undefined) => {
    if (holdsSecretUrl(key, depth)) return separator + MASK;
    const isSecret =
      value !== undefined && (looksSecret(decode(key)) || holdsSecretUrl(value.slice(1), depth));
    return isSecret ? `${separator}${key}=${MASK}` : pair;
  });
}

/** Catches a secret inside a value such as `redirect=`, which is a URL itself. */
function holdsSecretUrl(value: string, depth: number): boolean {
  if (!MAY_HOLD_URL.test(value)) return false;
  if (depth === MAX_QUERY_DEPTH) return true;
  const decoded = decode(value);
  return maskText(decoded, depth + 1) !== decoded;
}

/** Masks credentials and secret-looking query values in a URL, a path, or any text that holds some. */
export function maskUrl(text: string): string {
  return maskText(text, 0);
}

function maskParsed(query: unknown, depth: number): unknown {
  if (typeof query === 'string') return holdsSecretUrl(query, 0) ? MASK : query;
  if (typeof query !== 'object' || query === null) return query;
  if (depth === MAX_QUERY_DEPTH) return MASK;
  if (Array.isArray(query)) return query.map((item) => maskParsed(item, depth + 1));
  return Object.fromEntries(
    Object.entries(query).map(([key, value]) => [
      holdsSecretUrl(key, 0) ? MASK : key,
      looksSecret(key) ? MASK : maskParsed(value, depth + 1),
    ]),
  );
}

/** A copy of a parsed query with the same values masked as `maskUrl` masks. */
export function maskQuery(query: unknown): unknown {
  return maskParsed(query, 0);
}
