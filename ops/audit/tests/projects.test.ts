import { describe, expect, it } from '@jest/globals';
import { commerceModules } from '#app/modules.ts';
import { projectOf } from '#platform/project/project.ts';
import { notes } from '#tests/project/notes/module.ts';
import { useStore } from '#tests/support/store.ts';
import { audit } from '../audit.ts';

const modulesOf = (config) => projectOf(config, { root: '.', builtIn: commerceModules }).modules;

async function auditOf({ runtime }, options = {}) {
  const violations = [];
  const report = (violation) => void violations.push(violation);
  return { ...(await audit(runtime, { patienceMs: 30, report, ...options })), violations };
}

describe('a project with some of the commerce modules, and one of its own', () => {
  const store = useStore({
    modules: modulesOf({ commerce: ['identity', 'pricing'], modules: [notes] }),
  });

  it('has their books audited', async () => {
    await store.staff.mutate('createCoupon', { code: 'FREE', kind: 'FREE_SHIPPING' });
    await store.database.query('update pricing.coupons set uses = 1');

    expect(await auditOf(store)).toMatchObject({
      checked: { coupons: 1, orders: 0 },
      violations: [{ check: 'coupon', subject: 'coupon FREE' }],
    });
  });

  it('cannot be asked for orders', async () => {
    await expect(auditOf(store, { acknowledged: [] })).rejects.toThrow('no orders module');
  });
});

describe('a project that is no shop', () => {
  const store = useStore({ modules: modulesOf({ commerce: false, modules: [notes] }) });

  it('passes', async () => {
    expect(await auditOf(store)).toMatchObject({ violationCount: 0, checked: { orders: 0 } });
  });
});
