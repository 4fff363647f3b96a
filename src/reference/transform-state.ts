import { TransformationType } from './enums.ts';
import { determinant, type Matrix, requireFinite, typeOf } from './matrix.ts';
import { isNearZero } from './numbers.ts';
import { Value } from './value.ts';

const { TxNone, TxTranslate, TxScale, TxRotate, TxProject } = TransformationType;

/** What a QTransform holds, and its getters. Its type depends on the steps that made it, not on the matrix alone. */
export abstract class TransformState<Self> extends Value<Self> {
  declare protected matrix: Matrix;
  declare protected kind: TransformationType;

  components(): number[] {
    return [...this.matrix];
  }

  m11(): number {
    return this.matrix[0];
  }

  m12(): number {
    return this.matrix[1];
  }

  m13(): number {
    return this.matrix[2];
  }

  m21(): number {
    return this.matrix[3];
  }

  m22(): number {
    return this.matrix[4];
  }

  m23(): number {
    return this.matrix[5];
  }

  m31(): number {
    return this.matrix[6];
  }

  m32(): number {
    return this.matrix[7];
  }

  m33(): number {
    return this.matrix[8];
  }

  dx(): number {
    return this.matrix[6];
  }

  dy(): number {
    return this.matrix[7];
  }

  type(): TransformationType {
    return this.kind;
  }

  determinant(): number {
    return determinant(this.matrix);
  }

  isAffine(): boolean {
    return this.kind < TxProject;
  }

  isIdentity(): boolean {
    return this.kind === TxNone;
  }

  isInvertible(): boolean {
    return !isNearZero(this.determinant());
  }

  isRotating(): boolean {
    return this.kind >= TxRotate;
  }

  isScaling(): boolean {
    return this.kind >= TxScale;
  }

  isTranslating(): boolean {
    return this.kind >= TxTranslate;
  }

  protected hold(matrix: Matrix, kind = typeOf(matrix)): this {
    requireFinite(matrix);
    this.matrix = matrix;
    this.kind = kind;
    return this;
  }
}
