import { expect, it } from 'vitest';
import { parseCsharpDeclaration as parse } from '../../scraper/signatures/csharp.ts';
import { qyoto } from '../../src/bindings/qyoto.ts';
import { classOf } from '../model/api.ts';
import { comparer } from './native.ts';

const compare = comparer({ binding: 'qyoto', cppColumn: 'qt4', parse });

it('serves a getter and its setter by one property', () => {
  const { names, differences } = compare(
    { QKite: ['int span()', 'void setSpan(int s)', 'bool isAloft()', 'void setAloft(bool a)', 'bool isTorn()'] },
    { QKite: ['int Span [get, set]', 'bool Aloft [get, set]', 'new bool IsTorn ()'] },
  );
  expect(names).toEqual({
    'QKite::span': 'Span',
    'QKite::setSpan': 'Span',
    'QKite::isAloft': 'Aloft',
    'QKite::setAloft': 'Aloft',
    'QKite::isTorn': 'IsTorn',
  });
  expect(differences).toEqual([]);
});

it('gives a read-only property no setter', () => {
  const { names } = compare({ QKite: ['int span()', 'void setSpan(int s)'] }, { QKite: ['int Span [get]'] });
  expect(names['QKite::setSpan']).toBe('absent');
});

it('takes the receiver out of static operators, and leaves open what C# derives', () => {
  const { names, differences } = compare(
    { QKite: ['QKite operator+(int n)', 'QKite operator-()', 'QKite &operator+=(int n)', 'operator QVariant()'] },
    {
      QKite: [
        'static QKite operator+ (QKite arg1, int arg2)',
        'static QKite operator- (QKite arg1)',
        'static explicit operator QVariant (QKite arg1)',
      ],
    },
  );
  expect(names).toMatchObject({ 'QKite::operator+': 'operator+', 'QKite::operator+=': 'unknown' });
  expect(names['QKite::operator QVariant']).toBe('operator QVariant');
  expect(differences).toEqual([]);
});

it('knows events, their overloads and the handlers that make way for them', () => {
  const { names } = compare(
    { QKite: [['void rose(int height)', { kind: 'signal' }], 'void gustEvent(QEvent *e)'] },
    {
      QKite: [
        'event Slot Rose',
        'event Slot<int> RoseHeight',
        'event EventHandler<QEventArgs<QEvent>> GustEvent',
        'virtual void OnGustEvent (QEvent e)',
      ],
    },
  );
  expect(names).toEqual({ 'QKite::rose': 'Rose RoseHeight', 'QKite::gustEvent': 'GustEvent OnGustEvent' });
});

it('sees no difference in strings, lists, out-parameters or stream methods', () => {
  const { differences } = compare(
    { QKite: ['QStringList knots(const QString &like, bool *ok)', 'QKite &operator<<(qreal f)'] },
    { QKite: ['System.Collections.Generic.List<string> Knots (string like, ref bool ok)', 'QKite Write (double f)'] },
  );
  expect(differences).toEqual([]);
});

it('sets plumbing apart', () => {
  const { model, names } = compare(
    { QKite: ['QKite()'] },
    { QKite: ['QKite ()', 'QKite (System.Type dummy)', 'virtual void CreateProxy ()', 'SmokeInvocation interceptor'] },
  );
  expect(names).toEqual({ 'QKite::QKite': 'QKite' });
  expect(classOf(model, 'QKite').plumbing).toEqual({ qyoto: ['CreateProxy', 'QKite', 'interceptor'] });
});

it.each([
  ['QtGui.QKite.Tail', 'QKite::Tail'],
  ['IQPaintDevice', 'QPaintDevice'],
  ['Global', ''],
  ['IQKiteSignals', undefined],
  ['System.Object', undefined],
])('the class %s has the key %j', (name, key) => expect(qyoto.classKey({ name, module: 'QtGui' })).toBe(key));

it("links to Doxygen's page where it is known, and else to the front page", () => {
  const owner = { name: 'QKite', module: 'QtGui', members: [] };
  const root = 'https://api.kde.org/legacy/qyoto-4.0.5-api/';
  const fly = { name: 'Fly', kind: 'method', anchor: 'a1' } as const;
  expect(qyoto.docUrl({ ...owner, page: 'html/classQKite.html' }, fly, '4.0.5')).toBe(`${root}classQKite.html#a1`);
  expect(qyoto.docUrl({ ...owner, page: 'saved.txt' }, fly, '4.0.5')).toBe(root);
});

it('takes signals from their interface, and calls none absent', () => {
  const signal = (text) => [text, { kind: 'signal' }];
  const { names, model } = compare(
    { QKite: [signal('void landed(bool softly)'), signal('void torn()')] },
    { QKite: ['QKite ()'], IQKiteSignals: ['void Landed (bool arg1)'] },
  );
  expect(names).toMatchObject({ 'QKite::landed': 'Landed', 'QKite::torn': 'unknown' });
  expect(model.classes.map(({ key }) => key)).toEqual(['QKite']);
});

it("serves a Qt property's getter, whatever that is called", () => {
  const property = ['bool active()', { kind: 'property', params: undefined, accessors: ['isActive', 'activate'] }];
  const { names } = compare(
    { QKite: [property, 'bool isActive()', 'void activate(bool on)'] },
    { QKite: ['bool Active [get, set]'] },
  );
  expect(names).toEqual({ 'QKite::active': 'Active', 'QKite::isActive': 'Active', 'QKite::activate': 'Active' });
});

it('files a conversion with the class that C++ converts from', () => {
  const { names } = compare(
    { QKite: ['operator QReel()'], QReel: ['int turns()'] },
    { QKite: ['QKite ()'], QReel: ['static implicit operator QReel (QKite arg1)'] },
  );
  expect(names['QKite::operator QReel']).toBe('operator QReel');
});
