import type { Signature } from './signature.js';

type Call = Signature['call'];
type Library = Record<string, Signature>;

const nodeSet: Signature = { call: 'exslNodeSet', params: ['any'], returns: 'node-set', budget: true };

const common: Library = {
  'node-set': nodeSet,
  'object-type': { call: 'exslObjectType', params: ['any'], returns: 'string' },
};

const ofNumber = (call: Call): Signature => ({ call, params: ['number'], returns: 'number' });

const math: Library = {
  min: { call: 'mathMin', params: ['node-set'], returns: 'number' },
  max: { call: 'mathMax', params: ['node-set'], returns: 'number' },
  lowest: { call: 'mathLowest', params: ['node-set'], returns: 'node-set' },
  highest: { call: 'mathHighest', params: ['node-set'], returns: 'node-set' },
  constant: { call: 'mathConstant', params: ['string', 'number'], returns: 'number' },
  power: { call: 'mathPower', params: ['number', 'number'], returns: 'number' },
  atan2: { call: 'mathAtan2', params: ['number', 'number'], returns: 'number' },
  random: { call: 'mathRandom', params: [], returns: 'number', impure: true },
  abs: ofNumber('mathAbs'),
  sqrt: ofNumber('mathSqrt'),
  log: ofNumber('mathLog'),
  exp: ofNumber('mathExp'),
  sin: ofNumber('mathSin'),
  cos: ofNumber('mathCos'),
  tan: ofNumber('mathTan'),
  asin: ofNumber('mathAsin'),
  acos: ofNumber('mathAcos'),
  atan: ofNumber('mathAtan'),
};

const ofTwoSets = (call: Call): Signature => ({ call, params: ['node-set', 'node-set'], returns: 'node-set' });

const sets: Library = {
  difference: ofTwoSets('setDifference'),
  intersection: ofTwoSets('setIntersection'),
  leading: ofTwoSets('setLeading'),
  trailing: ofTwoSets('setTrailing'),
  'has-same-node': { ...ofTwoSets('setHasSameNode'), returns: 'boolean' },
  distinct: { call: 'setDistinct', params: ['node-set'], returns: 'node-set' },
};

function bounded(call: Call, params: Signature['params'], required: number, returns: Signature['returns']): Signature {
  return { call, params, required, returns, budget: true };
}

const strings: Library = {
  tokenize: bounded('strTokenize', ['string', 'string'], 1, 'node-set'),
  split: bounded('strSplit', ['string', 'string'], 1, 'node-set'),
  replace: bounded('strReplace', ['string', 'any', 'any'], 3, 'node-set'),
  concat: bounded('strConcat', ['node-set'], 1, 'string'),
  padding: bounded('strPadding', ['number', 'string'], 1, 'string'),
  align: bounded('strAlign', ['string', 'string', 'string'], 2, 'string'),
  'encode-uri': bounded('strEncodeUri', ['string', 'boolean', 'string'], 2, 'string'),
  'decode-uri': bounded('strDecodeUri', ['string', 'string'], 1, 'string'),
};

const regularExpressions: Library = {
  test: bounded('regexpTest', ['string', 'string', 'string'], 2, 'boolean'),
  match: bounded('regexpMatch', ['string', 'string', 'string'], 2, 'node-set'),
  replace: bounded('regexpReplace', ['string', 'string', 'string', 'string'], 4, 'string'),
};

/** Without an argument these read the clock. They still count as pure: a render may see one time throughout. */
function ofDate(call: Call, returns: Signature['returns'] = 'number'): Signature {
  return { call, params: ['string'], required: 0, returns };
}

const ofTwoDates = (call: Call): Signature => ({ call, params: ['string', 'string'], returns: 'string' });

const dates: Library = {
  'date-time': { call: 'dateDateTime', params: [], returns: 'string' },
  date: ofDate('dateDate', 'string'),
  time: ofDate('dateTime', 'string'),
  year: ofDate('dateYear'),
  'leap-year': ofDate('dateLeapYear', 'any'),
  'month-in-year': ofDate('dateMonthInYear'),
  'month-name': ofDate('dateMonthName', 'string'),
  'month-abbreviation': ofDate('dateMonthAbbreviation', 'string'),
  'week-in-year': ofDate('dateWeekInYear'),
  'week-in-month': ofDate('dateWeekInMonth'),
  'day-in-year': ofDate('dateDayInYear'),
  'day-in-month': ofDate('dateDayInMonth'),
  'day-of-week-in-month': ofDate('dateDayOfWeekInMonth'),
  'day-in-week': ofDate('dateDayInWeek'),
  'day-name': ofDate('dateDayName', 'string'),
  'day-abbreviation': ofDate('dateDayAbbreviation', 'string'),
  'hour-in-day': ofDate('dateHourInDay'),
  'minute-in-hour': ofDate('dateMinuteInHour'),
  'second-in-minute': ofDate('dateSecondInMinute'),
  seconds: ofDate('dateSeconds'),
  duration: { call: 'dateDuration', params: ['number'], required: 0, returns: 'string' },
  add: ofTwoDates('dateAdd'),
  'add-duration': ofTwoDates('dateAddDuration'),
  difference: ofTwoDates('dateDifference'),
  'format-date': ofTwoDates('dateFormatDate'),
  'parse-date': ofTwoDates('dateParseDate'),
  sum: { call: 'dateSum', params: ['node-set'], returns: 'string' },
};

const localized = (call: Call, required = 1): Signature => ({
  call,
  params: ['string', 'string'],
  required,
  returns: 'string',
  render: true,
});

const view: Library = {
  json: bounded('scriptSafeJson', ['any'], 1, 'string'),
  csv: bounded('viewCsv', ['string', 'string'], 1, 'string'),
  number: localized('viewNumber'),
  money: localized('viewMoney', 2),
  date: localized('viewDate'),
  time: localized('viewTime'),
  'date-time': localized('viewDateTime'),
};

const libraries: Record<string, Library> = {
  'http://exslt.org/common': common,
  'http://exslt.org/math': math,
  'http://exslt.org/sets': sets,
  'http://exslt.org/strings': strings,
  'http://exslt.org/dates-and-times': dates,
  'http://exslt.org/regular-expressions': regularExpressions,
  'http://exslt.org/random': {
    'random-sequence': { ...bounded('randomSequence', ['number', 'number'], 0, 'node-set'), impure: true },
  },
  'urn:xslt-view': view,
  // What other processors called `exsl:node-set` before there was EXSLT.
  'http://xml.apache.org/xalan': { nodeset: nodeSet },
  'http://xml.apache.org/xslt': { nodeset: nodeSet },
  'urn:schemas-microsoft-com:xslt': { 'node-set': nodeSet },
  'http://icl.com/saxon': { 'node-set': nodeSet },
  'http://www.jclark.com/xt': { 'node-set': nodeSet },
  'http://xmlsoft.org/XSLT/namespace': { 'node-set': nodeSet },
};

/** The extension functions that are one call into the runtime, by expanded name. */
export const exsltFunctions = new Map<string, Signature>(
  Object.entries(libraries).flatMap(([uri, library]) =>
    Object.entries(library).map(([local, signature]) => [`{${uri}}${local}`, signature] as const),
  ),
);
