import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// Not `Date`, which fake timers replace.
const BUILT_INS = `
  Array, ArrayBuffer, BigInt, Boolean, Buffer, Error, Function, JSON, Map, Math, Number, Object, Promise,
  Proxy, Reflect, RegExp, Set, String, Symbol, TypeError, Uint8Array, WeakMap, WeakSet, isFinite, isNaN,
  parseFloat, parseInt, process
`;

/**
 * Jest's global object is a proxy, so each use of a name such as `Object` leaves compiled code for a
 * slow look-up. A constant of the same name, at the top level of the context, is found before it.
 */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
}
