import type { Migration } from '../base/versions';
import type { Entry } from './migration-steps';

/**
 * Of links, settings files and the settings inside every other file. They hold only what differs from
 * the defaults, so a changed default needs a migration as much as a renamed key. Build each from migration-steps.ts.
 */
export const SETTINGS_MIGRATIONS: readonly Migration<Entry[]>[] = [];
