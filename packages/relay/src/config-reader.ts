import { closest, quote, type Setting } from '@waggle/sampling/internal';

/** Reads `Section.Key` values and remembers which were asked for, so that it can name the rest. */
export class ConfigReader {
  readonly #asked = new Set<string>();

  constructor(readonly top: Setting) {}

  get(name: string): Setting {
    this.#asked.add(name);
    const [section = '', key = ''] = name.split('.');
    return this.top.get(section).get(key);
  }

  /** Text, with each `${NAME}` taken from the environment. */
  text(setting: Setting): string | undefined {
    // A value may be a secret, so the error does not quote it.
    if (setting.given && typeof setting.value !== 'string') {
      return setting.error(`${setting.name} must be text; put it in quotes`);
    }
    return setting.text()?.replace(/\$\{(\w+)\}/g, (_whole, variable: string) => {
      const value = process.env[variable];
      return (
        value ??
        setting.error(`${setting.name} needs the environment variable ${variable}, which is not set`) ??
        ''
      );
    });
  }

  texts(setting: Setting): string[] {
    if (setting.given && !Array.isArray(setting.value))
      return setting.error(`${setting.name} must be a list`) ?? [];
    return setting.list().flatMap((item) => this.text(item) || []);
  }

  /** Every key that nobody asked for. One that looks like a slip for a known key also gets a warning. */
  ignored(): string[] {
    const names: string[] = [];
    for (const section of this.top.keys()) {
      const holder = this.top.get(section);
      const keys = holder.keys();
      for (const key of keys) {
        const name = `${section}.${key}`;
        if (this.#asked.has(name)) continue;
        names.push(name);
        const meant = [...this.#asked].find((known) => isSlipFor(known, section, key));
        if (meant) holder.get(key).warn(`${quote(name)} is ignored; did you mean "${meant}"?`);
      }
    }
    return names;
  }
}

function isSlipFor(known: string, section: string, key: string): boolean {
  const [knownSection = '', knownKey = ''] = known.split('.');
  // Many of Refinery's keys contain another's name, such as PeerListenAddr, so only near lengths count.
  const isNear = (word: string, target: string) =>
    Math.abs(word.length - target.length) <= 2 && closest(word, [target]) !== undefined;
  return isNear(section, knownSection) && isNear(key, knownKey);
}
