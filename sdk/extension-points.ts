// Extension points, as part of `seamline`.
export { defineExtensionPoint, defineStepPoint } from '#platform/contracts/extension-point.ts';
export { fulfil } from '#platform/modules/fulfil.ts';
