import { expect, it } from 'vitest';
import { parseJavaDeclaration as parse } from '../../scraper/signatures/java.ts';
import { rowOf } from '../model/api.ts';
import { comparer } from './native.ts';

const compare = comparer({ binding: 'jambi4', cppColumn: 'qt4', parse, package: 'com.trolltech.qt.core' });

it('reads a class of int constants as an enum', () => {
  const asEnum = ['int Role()', { kind: 'enum', params: undefined }];
  const asValue = ['int TailRole()', { kind: 'enum-value', enum: 'Role', params: undefined }];
  const { names } = compare(
    { QKite: [asEnum, asValue] },
    { QKite: ['public QKite()'], 'QKite.Role': ['public static final int TailRole'] },
  );
  expect(names).toMatchObject({ 'QKite::Role': 'Role', 'QKite::TailRole': 'Role.TailRole' });
});

it('knows the operators that are spelled out', () => {
  const { names } = compare(
    { QKite: ['QKite &operator*=(int n)', 'QKite &operator=(const QKite &other)'] },
    { QKite: ['public QKite operator_multiply_assign(int n)', 'public QKite operator_assign(QKite other)'] },
  );
  expect(names).toEqual({ 'QKite::operator*=': 'operator_multiply_assign', 'QKite::operator=': 'operator_assign' });
});

it('calls nothing absent in a class that extends its namesake', () => {
  const { names } = compare({ QKite: ['int span()'] }, { QKite: { bases: ['QKite'], members: ['public QKite()'] } });
  expect(names['QKite::span']).toBe('unknown');
});

it('drops the type that tells overloads apart, and sets the holders of results apart', () => {
  const { names, model } = compare(
    { QKite: ['void tie(int n)'] },
    { QKite: ['public void tie_int(int n)'], 'QKite.Result': ['public int line()'] },
  );
  expect(names['QKite::tie']).toBe('tie_int');
  expect(rowOf(model, 'QKite::Result::line').origin).toBe('binding-only');
});
