import { HttpError } from '@waggle/ingest';

export const SEND_KEY_MODES = ['none', 'all', 'nonblank', 'listedonly', 'unlisted', 'missingonly'] as const;

type Standing = 'listed' | 'unlisted' | 'blank';

export interface KeyPolicy {
  receiveKeys: string[];
  receiveKeyIds: string[];
  acceptOnlyListedKeys: boolean;
  sendKey: string;
  sendKeyMode: (typeof SEND_KEY_MODES)[number];
}

const REPLACED: Record<KeyPolicy['sendKeyMode'], Standing[]> = {
  none: [],
  all: ['listed', 'unlisted', 'blank'],
  nonblank: ['listed', 'unlisted'],
  listedonly: ['listed'],
  unlisted: ['unlisted'],
  missingonly: ['blank'],
};

export function isSendableKey(key: string): boolean {
  return /^[ -~]{0,1024}$/.test(key);
}

export interface KeyChecks {
  /** Whether the upstream is known to refuse events that have no key. */
  upstreamNeedsKey: boolean;
  idOf(key: string): Promise<string | undefined>;
}

/** The key under which a sender's events go upstream. Throws a 401 for a sender that is not let in. */
export async function outgoingKey(key: string, policy: KeyPolicy, checks: KeyChecks): Promise<string> {
  if (!isSendableKey(key)) throw new HttpError(401, 'the API key is too long, or is not printable ASCII');
  const { receiveKeys, receiveKeyIds, acceptOnlyListedKeys, sendKey, sendKeyMode } = policy;
  let standing: Standing = key === '' ? 'blank' : receiveKeys.includes(key) ? 'listed' : 'unlisted';
  const isSendKey = sendKey !== '' && key === sendKey;
  if (standing === 'unlisted' && !isSendKey && receiveKeyIds.length > 0) {
    const id = await checks.idOf(key);
    if (id !== undefined && receiveKeyIds.includes(id)) standing = 'listed';
  }
  if (acceptOnlyListedKeys && standing !== 'listed' && !isSendKey) {
    throw new HttpError(401, "the API key is not among the relay's ReceiveKeys");
  }
  if (sendKey !== '' && REPLACED[sendKeyMode].includes(standing)) return sendKey;
  if (standing === 'blank' && (sendKey !== '' || checks.upstreamNeedsKey)) {
    throw new HttpError(401, 'the request has no API key; send one in X-Honeycomb-Team');
  }
  return key;
}
