import type { Report } from '../../schema/report.ts';
import type { ReportFormat } from '../../schema/report-terms.ts';
import { printableJson } from '../../util/printable.ts';
import { PLAIN, type TextStyle } from '../../util/text-style.ts';
import { renderGithub } from './github.ts';
import { renderHtml } from './html.ts';
import { renderJunit } from './junit.ts';
import { renderMarkdown } from './markdown.ts';
import { sarifLog } from './sarif.ts';
import { renderText } from './text.ts';

const RENDERERS: Record<ReportFormat, (report: Report, style: TextStyle) => string> = {
  text: renderText,
  json: printableJson,
  markdown: renderMarkdown,
  html: renderHtml,
  sarif: (report) => printableJson(sarifLog(report)),
  junit: renderJunit,
  github: renderGithub,
};

/** Every format is rendered from the report alone. `style` concerns `text`. */
export function renderReport(report: Report, format: ReportFormat, style: TextStyle = PLAIN): string {
  return RENDERERS[format](report, style);
}
