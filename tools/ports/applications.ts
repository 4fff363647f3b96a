import type { PythonColumn } from '../probe/runtimes.ts';

/** A source archive or a wheel on PyPI, or a Debian package. `folder` is where its code is, once unpacked. */
export interface Release {
  kind: 'source' | 'wheel' | 'debian';
  name: string;
  version: string;
  folder: string;
}

export interface Application {
  label: string;
  from: PythonColumn;
  to: PythonColumn;
  /** A release from before its maintainers ported it, and one from after. */
  before: Release;
  after: Release;
  /** The folders of its own tests, within that of `before`. */
  tests?: string[];
}

const wheel = (name: string, version: string): Release => ({ kind: 'wheel', name, version, folder: '.' });
const source = (name: string, version: string): Release => ({
  kind: 'source',
  name,
  version,
  folder: `${name}-${version}`,
});
const PYQT = { from: 'pyqt5', to: 'pyqt6' } as const;

export const APPLICATIONS: readonly Application[] = [
  { label: 'ReText', ...PYQT, before: source('ReText', '7.2.3'), after: wheel('ReText', '8.1.0'), tests: ['tests'] },
  {
    label: 'pyspread',
    ...PYQT,
    before: source('pyspread', '2.2.3'),
    after: wheel('pyspread', '2.5'),
    tests: ['pyspread/test', 'pyspread/lib/test', 'pyspread/model/test'],
  },
  {
    label: 'qtconsole',
    ...PYQT,
    before: wheel('qtconsole', '5.2.2'),
    after: wheel('qtconsole', '5.7.2'),
    tests: ['qtconsole/tests'],
  },
  { label: 'novelWriter', ...PYQT, before: wheel('novelWriter', '2.6.3'), after: wheel('novelWriter', '2.7.5') },
  { label: 'Vorta', ...PYQT, before: source('vorta', '0.8.12'), after: source('vorta', '0.11.6') },
  { label: 'Maestral', ...PYQT, before: wheel('maestral-qt', '1.5.3'), after: wheel('maestral-qt', '1.9.8') },
  {
    label: 'qpageview',
    ...PYQT,
    before: { kind: 'debian', name: 'python3-qpageview', version: '0.6.2', folder: 'usr/lib/python3/dist-packages' },
    after: wheel('qpageview', '1.0.5'),
  },
  {
    label: 'Fluent-Widgets',
    from: 'pyside2',
    to: 'pyside6',
    before: wheel('PySide2-Fluent-Widgets', '1.11.3'),
    after: wheel('PySide6-Fluent-Widgets', '1.11.3'),
  },
];

/** What their tests import, in releases of their time. */
export const TEST_NEEDS =
  `pytest==7.4.4 pytest-qt==4.4.0 pytest-timeout==2.3.1 flaky==3.8.1 numpy==1.26.4 markdown2==2.4.13
  docutils==0.19 Markdown==3.4.4 Markups==3.1.3 Pygments==2.14.0 chardet==5.2.0 QtPy==2.4.3 ipykernel==6.21.3
  ipython==8.12.3 ipython-genutils==0.2.0 jupyter-client==7.4.9 traitlets==5.9.0 pyzmq==25.1.2`.split(/\s+/);
