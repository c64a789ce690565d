// Fails if the code crosses a boundary that the module descriptions do not allow.
import { loadProject } from '#app/project.ts';
import { boundaryViolations } from '#ops/inspect/boundaries/check.ts';
import { explain } from '#ops/inspect/findings.ts';

const project = await loadProject();
const violations = await boundaryViolations(project);

for (const violation of violations) console.error(`${violation.kind}: ${explain(violation)}\n`);

if (violations.length > 0) process.exitCode = 1;
else console.log(`The ${project.modules.length} modules keep their boundaries.`);
