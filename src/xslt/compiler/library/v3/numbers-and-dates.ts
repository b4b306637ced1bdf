import type { Signature } from './signature.js';

type Call = Signature['call'];

const ATOMICS = 'xs:anyAtomicType*';
const ATOMIC = 'xs:anyAtomicType?';

function unary(name: string, param: string, returns: string, call: Call): Signature {
  return { name, params: [param], returns, call };
}

function rounding(name: string, call: Call): Signature {
  return { name, params: ['xs:numeric?', 'xs:integer'], required: 1, returns: 'xs:numeric?', call };
}

/** Its last argument is an optional collation. */
function collating(name: string, params: readonly string[], returns: string, call: Call): Signature {
  return {
    name,
    params: [...params, 'xs:string'],
    required: params.length,
    returns,
    call,
    needs: ['render', 'context'],
  };
}

const numbers: readonly Signature[] = [
  { name: 'fn:number', params: [ATOMIC], returns: 'xs:double', call: 'numberOf', focusDefault: 'data' },
  unary('fn:abs', 'xs:numeric?', 'xs:numeric?', 'absOf'),
  unary('fn:ceiling', 'xs:numeric?', 'xs:numeric?', 'ceilingOf'),
  unary('fn:floor', 'xs:numeric?', 'xs:numeric?', 'floorOf'),
  rounding('fn:round', 'roundOf'),
  rounding('fn:round-half-to-even', 'roundHalfToEven'),
  {
    name: 'fn:random-number-generator',
    params: [ATOMIC],
    required: 0,
    returns: 'map(xs:string, item())',
    call: 'randomNumberGenerator',
    needs: ['render'],
  },
  { name: 'math:pi', params: [], returns: 'xs:double', call: 'piValue' },
  { name: 'math:pow', params: ['xs:double?', 'xs:numeric'], returns: 'xs:double?', call: 'powOf' },
  { name: 'math:atan2', params: ['xs:double', 'xs:double'], returns: 'xs:double', call: 'atan2Of' },
  ...(['exp', 'exp10', 'log', 'log10', 'sqrt', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) =>
    unary(`math:${name}`, 'xs:double?', 'xs:double?', `${name}Of`),
  ),
];

const aggregates: readonly Signature[] = [
  { name: 'fn:sum', params: [ATOMICS], returns: 'xs:anyAtomicType', call: 'sumOf', needs: ['render'] },
  { name: 'fn:sum', params: [ATOMICS, ATOMIC], returns: ATOMIC, call: 'sumOr', needs: ['render'] },
  { name: 'fn:avg', params: [ATOMICS], returns: ATOMIC, call: 'averageOf', needs: ['render'] },
  collating('fn:min', [ATOMICS], ATOMIC, 'leastOf'),
  collating('fn:max', [ATOMICS], ATOMIC, 'greatestOf'),
  { ...collating('fn:distinct-values', [ATOMICS], ATOMICS, 'distinctValues'), keepsItems: true },
  collating('fn:index-of', [ATOMICS, 'xs:anyAtomicType'], 'xs:integer*', 'positionsOfValue'),
];

/** The functions `PART-from-TYPE`. */
function component(part: string, types: readonly string[], call: Call, returns = 'xs:integer?'): Signature[] {
  return types.map((type) => unary(`fn:${part}-from-${type}`, `xs:${type}?`, returns, call));
}

const MOMENTS = ['dateTime', 'date', 'time'];
const ZONE = 'xs:dayTimeDuration?';

const dates: readonly Signature[] = [
  ...component('years', ['duration'], 'durationYears'),
  ...component('months', ['duration'], 'durationMonths'),
  ...component('days', ['duration'], 'durationDays'),
  ...component('hours', ['duration'], 'durationHours'),
  ...component('minutes', ['duration'], 'durationMinutes'),
  ...component('seconds', ['duration'], 'durationSeconds', 'xs:decimal?'),
  ...component('year', ['dateTime', 'date'], 'momentYear'),
  ...component('month', ['dateTime', 'date'], 'momentMonth'),
  ...component('day', ['dateTime', 'date'], 'momentDay'),
  ...component('hours', ['dateTime', 'time'], 'momentHours'),
  ...component('minutes', ['dateTime', 'time'], 'momentMinutes'),
  ...component('seconds', ['dateTime', 'time'], 'momentSeconds', 'xs:decimal?'),
  ...component('timezone', MOMENTS, 'momentTimezone', ZONE),
  ...MOMENTS.flatMap((type): Signature[] => {
    const name = `fn:adjust-${type}-to-timezone`;
    const returns = `xs:${type}?`;
    return [
      { name, params: [returns], returns, call: 'adjustToImplicitZone', needs: ['render'] },
      { name, params: [returns, ZONE], returns, call: 'adjustToZone' },
    ];
  }),
  { name: 'fn:dateTime', params: ['xs:date?', 'xs:time?'], returns: 'xs:dateTime?', call: 'joinDateTime' },
  unary('fn:parse-ietf-date', 'xs:string?', 'xs:dateTime?', 'parseIetfDate'),
  { name: 'fn:current-dateTime', params: [], returns: 'xs:dateTimeStamp', call: 'currentDateTime', needs: ['render'] },
  { name: 'fn:current-date', params: [], returns: 'xs:date', call: 'currentDate', needs: ['render'] },
  { name: 'fn:current-time', params: [], returns: 'xs:time', call: 'currentTime', needs: ['render'] },
  {
    name: 'fn:implicit-timezone',
    params: [],
    returns: 'xs:dayTimeDuration',
    call: 'implicitTimezone',
    needs: ['render'],
  },
];

const names: readonly Signature[] = [
  { name: 'fn:QName', params: ['xs:string?', 'xs:string'], returns: 'xs:QName', call: 'makeQName' },
  { name: 'fn:resolve-QName', params: ['xs:string?', 'element()'], returns: 'xs:QName?', call: 'resolveQNameAt' },
  unary('fn:prefix-from-QName', 'xs:QName?', 'xs:NCName?', 'prefixFromQName'),
  unary('fn:local-name-from-QName', 'xs:QName?', 'xs:NCName?', 'localNameFromQName'),
  unary('fn:namespace-uri-from-QName', 'xs:QName?', 'xs:anyURI?', 'namespaceUriFromQName'),
  {
    name: 'fn:namespace-uri-for-prefix',
    params: ['xs:string?', 'element()'],
    returns: 'xs:anyURI?',
    call: 'namespaceUriForPrefix',
  },
  unary('fn:in-scope-prefixes', 'element()', 'xs:string*', 'inScopePrefixes'),
];

export const numbersAndDates: readonly Signature[] = [...numbers, ...aggregates, ...dates, ...names];
