import { absent } from './absent.ts';
import { absentModule } from './absent-module.ts';
import { argumentType } from './argument-type.ts';
import { deprecated } from './deprecated.ts';
import { doubtfulArgument } from './doubtful-argument.ts';
import { enumAsInt } from './enum-as-int.ts';
import { enumScoping } from './enum-scoping.ts';
import { feature } from './feature.ts';
import { formLoader } from './form-loader.ts';
import { itemCheckState } from './item-check-state.ts';
import { keyword } from './keyword.ts';
import { keywordSignal } from './keyword-signal.ts';
import { leftoverMember } from './leftover-member.ts';
import { measuredBehaviour } from './measured-behaviour.ts';
import { mixedOperands } from './mixed-operands.ts';
import { modifiers } from './modifiers.ts';
import { moduleNamespace } from './module-namespace.ts';
import { moved } from './moved.ts';
import { nameInString } from './name-in-string.ts';
import { overloadMissing } from './overload-missing.ts';
import { override } from './override.ts';
import { overrideResult } from './override-result.ts';
import { packageName } from './package.ts';
import { propertyKeyword } from './property-keyword.ts';
import { protocol } from './protocol.ts';
import { renamed } from './renamed.ts';
import { result } from './result.ts';
import { resultAsInt } from './result-as-int.ts';
import type { Rule } from './rule.ts';
import { signalArgument } from './signal-argument.ts';
import { signalBecameMethod } from './signal-became-method.ts';
import { signalOverload } from './signal-overload.ts';
import { silentChange } from './silent-change.ts';
import { slotArguments } from './slot-arguments.ts';
import { slotOutsideQObject } from './slot-outside-qobject.ts';
import { unknownReceiver } from './unknown-receiver.ts';
import { wrapperModule } from './wrapper-module.ts';

export const CHECK_RULES: readonly Rule[] = [
  packageName,
  absentModule,
  moduleNamespace,
  formLoader,
  wrapperModule,
  feature,
  moved,
  renamed,
  enumScoping,
  absent,
  leftoverMember,
  unknownReceiver,
  nameInString,
  deprecated,
  signalOverload,
  signalBecameMethod,
  signalArgument,
  keywordSignal,
  argumentType,
  keyword,
  propertyKeyword,
  overloadMissing,
  doubtfulArgument,
  result,
  resultAsInt,
  enumAsInt,
  modifiers,
  itemCheckState,
  mixedOperands,
  override,
  overrideResult,
  slotArguments,
  slotOutsideQObject,
  protocol,
  measuredBehaviour,
  silentChange,
];
