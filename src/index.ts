// The library. docs/library.md shows how to use it.
export { type ScrapeOptions, type ScrapeResult, type ScrapeSummary, scrape } from '../scraper/scrape.ts';
export { resolveSource as loadSource } from '../scraper/source.ts';
export { type CheckOptions, type CheckSourcesOptions, check, checkSources } from './check/index.ts';
export { compare } from './diff/compare.ts';
export { type DiffOptions, type DiffSource, diff } from './diff/index.ts';
export { type LookupCell, type LookupMatch, type LookupOptions, type LookupResult, lookup } from './lookup/index.ts';
export { cellOf } from './model/cells.ts';
export { type ModelSource, openModel } from './open/index.ts';
export { readBaseline, writeBaseline } from './report/baseline.ts';
export { renderReport } from './report/formats/index.ts';
export { COLUMN_IDS, type ColumnId } from './schema/columns.ts';
export { UserError } from './schema/errors.ts';
export type {
  ClassCell,
  ClassEntry,
  Column,
  Difference,
  MemberCell,
  MemberRow,
  Model,
  Status,
} from './schema/model.ts';
export type { Finding, Report, Severity } from './schema/report.ts';
export type { ReportFormat } from './schema/report-terms.ts';
export type { ApiClass, ApiMember, Parameter, Snapshot } from './schema/snapshot.ts';
export { readSnapshot, writeSnapshot } from './store/snapshot.ts';
export { type Translated, type TranslateOptions, translate } from './translate/index.ts';
