import type { StoredFile } from './storage/files.ts';
import type { Job } from './storage/jobs.ts';

export type ImportFileView = StoredFile;

export type ImportJobView = Job;

export type ExportJobView = Job;
