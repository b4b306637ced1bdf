import type { Serialized } from '../../dom/write/output-settings.js';
import type { Resources } from './resources.js';

export interface PrintJob {
  readonly page: Serialized;
  readonly format: 'pdf' | 'rtf';
  readonly resources: Resources;
}

/** A program that lays out pages. It takes one job at a time, and may stay running between them. */
export interface Printer {
  print(job: PrintJob): Promise<Uint8Array>;
  /** Whether it can take another job. */
  isUsable(): boolean;
  /** Ends its processes and removes its files, even in the middle of a job. */
  stop(): void;
}
