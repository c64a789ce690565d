import { type AccessRules, type Actor, staffOrKeyWith } from 'seamline';
import type { Resolvers } from './resolvers.generated.ts';
import type { BulkScope } from './scope.ts';

// A job runs with the store's own authority, so a key needs every scope that a job can use.
const importers = staffOrKeyWith('catalog:write', 'inventory:write');
const exporters = staffOrKeyWith('catalog:read', 'inventory:read');

export const access: AccessRules<Resolvers<BulkScope>> = {
  Query: {
    importJob: importers,
    importJobs: importers,
    exportJob: exporters,
    exportJobs: exporters,
    exportPart: exporters,
  },
  Mutation: {
    createImportFile: importers,
    uploadImportPart: importers,
    deleteImportFile: importers,
    startImport: importers,
    cancelImport: importers,
    startExport: exporters,
    cancelExport: exporters,
    deleteExportFile: exporters,
  },
};

/** The key that a file or a job belongs to. Null for staff. */
export function keyIdOf(actor: Actor): string | null {
  return actor.kind === 'partner' ? actor.keyId : null;
}

/** Staff find every file and job, and a key only its own. */
export function mayFind(actor: Actor, { keyId }: { keyId: string | null }): boolean {
  return actor.kind !== 'partner' || actor.keyId === keyId;
}
