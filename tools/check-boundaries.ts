// Fails if the code crosses a boundary that the module descriptions do not allow.
import { boundaryViolations } from '#app/inspect/boundaries/check.ts';
import { explain } from '#app/inspect/findings.ts';
import { PROJECT_ROOT } from '#app/inspect/project.ts';
import { modules } from '#app/modules.ts';

const violations = await boundaryViolations({ root: PROJECT_ROOT, modules });

for (const violation of violations) console.error(`${violation.kind}: ${explain(violation)}\n`);

if (violations.length > 0) process.exitCode = 1;
else console.log(`The ${modules.length} modules keep their boundaries.`);
