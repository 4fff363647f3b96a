import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { bundledRoute, checkSources } from '../../src/check/index.ts';
import { readWasm } from '../../src/store/wasm.ts';
import { project } from './project.ts';

const CODE = 'from PyQt5.QtWidgets import QDialog\nQDialog().exec_()\n';

it('the core bundles for a browser, and runs without anything of Node', async () => {
  const options = {
    entryPoints: ['src/check/core.ts'],
    bundle: true,
    platform: 'browser',
    globalName: 'core',
  } as const;
  const { outputFiles } = await build({ ...options, write: false, logLevel: 'silent' });
  const core = runInNewContext(`${outputFiles[0].text}; core`, { TextDecoder, atob, structuredClone });
  core.provideWasm(readWasm);
  const { findings } = core.checkText(CODE, bundledRoute('pyqt5', ['pyqt6']));
  expect(findings.map(({ file, line, key }) => `${file}:${line} ${key}`)).toEqual([
    'code.py:1 PyQt5',
    'code.py:2 QDialog::exec',
  ]);
});

it('takes a release as a source', async () => {
  const folder = project({ 'a.py': 'from PyQt6.QtWidgets import QCheckBox\nQCheckBox().checkStateChanged\n' });
  const keys = async (to: string) =>
    (await checkSources([folder], { from: 'pyqt6', to: [to] })).findings.map(({ key }) => key);
  expect(await keys('pyqt6@6.5')).toContain('QCheckBox::checkStateChanged');
  expect(await keys('pyqt6@6.8')).not.toContain('QCheckBox::checkStateChanged');
});
