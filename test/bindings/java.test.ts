import { describe, expect, it } from 'vitest';
import { parseJavaDeclaration as parse } from '../../scraper/signatures/java.ts';
import { jambi4 } from '../../src/bindings/jambi4.ts';
import { jambi6 } from '../../src/bindings/jambi6.ts';
import type { ApiClass } from '../../src/schema/snapshot.ts';
import { classOf, rowOf } from '../model/api.ts';
import { comparer } from './native.ts';

const modern = comparer({ binding: 'jambi6', cppColumn: 'qt6', parse, package: 'io.qt.core' });
const old = comparer({ binding: 'jambi4', cppColumn: 'qt4', parse, package: 'com.trolltech.qt.core' });

describe.each([
  ['jambi6', modern],
  ['jambi4', old],
])('%s', (_, compare) => {
  it('tells operators that change the receiver from those that do not', () => {
    const { names, differences } = compare(
      { QKite: ['QKite &operator+=(int n)', 'QKite operator+(int n)', 'QKite &operator*=(qreal n)'] },
      { QKite: ['QKite add(int n)', 'QKite plus(int n)', 'QKite multiply(double n)'] },
    );
    expect(names).toEqual({ 'QKite::operator+=': 'add', 'QKite::operator+': 'plus', 'QKite::operator*=': 'multiply' });
    expect(differences).toEqual([]);
  });

  it('prefers a C++ function of the same name to an operator', () => {
    const { names } = compare(
      { QKite: ['void add(int n)', 'QKite &operator+=(int n)'] },
      { QKite: ['void add(int n)'] },
    );
    expect(names).toEqual({ 'QKite::add': 'add', 'QKite::operator+=': 'absent' });
  });

  it('sees no difference in types or in default arguments written out', () => {
    const { differences } = compare(
      { QKite: ['bool tie(const QStringList &knots, qint64 at, qreal slack = 1)'] },
      {
        QKite: [
          'boolean tie(Collection<String> knots, long at, double slack)',
          'boolean tie(List<String> knots, long at)',
        ],
      },
    );
    expect(differences).toEqual([]);
  });

  it('does see a type that changes the call', () => {
    const { differences } = compare({ QKite: ['void tie(int at)'] }, { QKite: ['void tie(String at)'] });
    expect(differences).toEqual(['parameter-type QKite::tie']);
  });

  it('derives the comparisons, and takes accessors for a field', () => {
    const { names } = compare(
      { QKite: ['bool operator==(const QKite &k)', 'bool operator!=(const QKite &k)', 'int tails'] },
      { QKite: ['boolean equals(Object other)', 'int tails()', 'void setTails(int tails)'] },
    );
    expect(names).toEqual({
      'QKite::operator==': 'equals',
      'QKite::operator!=': 'equals',
      'QKite::tails': 'tails setTails',
    });
  });

  it('does not call absent what an interface cannot list', () => {
    const cpp = { QKite: ['void fly()', 'void land()', ['void wobble()', { qualifiers: ['protected'] }]] };
    const { names } = compare(cpp as Parameters<typeof compare>[0], { QKite: ['void fly()'] });
    expect(names).toMatchObject({ 'QKite::land': 'absent', 'QKite::wobble': 'unknown' });
  });
});

describe('with hints', () => {
  it('follows a hint to another name, for the overloads without one too', () => {
    const { names, differences } = modern(
      { QKite: ['void wait(int ms = 0)'] },
      { QKite: ['void hover(int ms) // QKite::wait(int)', 'void hover()'] },
    );
    expect(names).toEqual({ 'QKite::wait': 'hover' });
    expect(differences).toEqual(['renamed QKite::wait']);
  });

  it("does not take a protected field's setter for a function of the field's name", () => {
    const { names } = modern({ QKite: ['int id()'] }, { QKite: ['protected void setKiteId(int id) // QKite::id'] });
    expect(names['QKite::id']).toBe('absent');
  });

  it('joins Kotlin aliases, and sets additions and plumbing apart', () => {
    const { names, model } = modern(
      { QKite: ['bool isAloft()'] },
      {
        QKite: [
          'boolean isAloft() // QKite::isAloft()const',
          'boolean getAloft()',
          'Stream stream()',
          'static final QMetaObject staticMetaObject',
          'protected QKite(QtObject.QPrivateConstructor p)',
        ],
      },
    );
    expect(names['QKite::isAloft']).toBe('isAloft getAloft');
    expect(rowOf(model, 'QKite::stream').origin).toBe('binding-only');
    expect(classOf(model, 'QKite').plumbing).toEqual({ jambi6: ['QKite', 'staticMetaObject'] });
  });
});

describe('Qt Jambi 4, which has no hints', () => {
  it('knows a signal whose overloads are fields of their own', () => {
    const { names } = old(
      { QKite: [['void currentIndexChanged(int i)', { kind: 'signal' }]] },
      { QKite: ['Signal1<Integer> currentIndexChanged', 'Signal1<String> currentStringChanged'] },
    );
    expect(names).toEqual({ 'QKite::currentIndexChanged': 'currentIndexChanged currentStringChanged' });
  });

  it('knows its irregular names', () => {
    const { names } = old(
      { QKite: ['int spacing()', 'void deleteLater()'] },
      { QKite: ['int widgetSpacing()', 'void disposeLater()'] },
    );
    expect(names).toEqual({ 'QKite::spacing': 'widgetSpacing', 'QKite::deleteLater': 'disposeLater' });
  });
});

it.each<[Partial<ApiClass>, string | undefined]>([
  [{ name: 'QKite.Tail' }, 'QKite::Tail'],
  [{ name: 'QKite_Tail' }, 'QKite::Tail'],
  [{ name: 'QOpenGLFunctions_1_0' }, 'QOpenGLFunctions_1_0'],
  [{ name: 'QPaintDeviceInterface' }, 'QPaintDevice'],
  [{ name: 'QWindKite', wraps: 'QSky::QWindKite' }, 'QSky::QWindKite'],
  [{ name: 'QUnhandledException', wraps: 'QException' }, 'QUnhandledException'],
  [{ name: 'QtGlobal' }, ''],
  [{ name: 'QtJambiObject' }, undefined],
  [{ name: 'QObject.Signal1<A>' }, undefined],
  [{ name: 'QKite', package: 'io.qt.internal' }, undefined],
])('the class %j has the key %j', (native, key) => {
  expect(jambi6.classKey({ name: '', module: 'QtCore', ...native })).toBe(key);
});

it('links to the page and anchor that Javadoc gives a member', () => {
  const owner = { name: 'QKite.Tail', module: 'QtGui', package: 'io.qt.gui', members: [] };
  expect(jambi6.docUrl(owner, { name: 'tie', kind: 'method', anchor: 'tie(int,int[])' }, '6.6.0')).toBe(
    'https://doc.qtjambi.io/6.6.0/qtjambi/io/qt/gui/QKite.Tail.html#tie(int%2Cint%5B%5D)',
  );
  expect(jambi6.docUrl({ ...owner, module: 'QtSql', package: 'io.qt.sql' }, undefined, '6.6.0')).toContain(
    '/qtjambi.sql/io/qt/sql/',
  );
  expect(jambi4.docUrl({ ...owner, package: 'com.trolltech.qt.gui' }, undefined, '4.5')).toBe(
    'https://doc.qt.io/archives/qtjambi-4.5.2_01/com/trolltech/qt/gui/QKite.Tail.html',
  );
});
