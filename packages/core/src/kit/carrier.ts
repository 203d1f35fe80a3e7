function carry(target: object): object {
  return target;
}

/**
 * A subclass of this puts its private fields on the object that it is given. Those are as hidden from the
 * app as a WeakMap's entries, and spare the collector the work that short-lived keys cause.
 */
export const Carrier = carry as unknown as new (target: object) => object;
