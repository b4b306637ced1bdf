/** Writes a whole number above 0, or gives `undefined` for one that the system has no form for. */
export type Numeral = (value: number) => string | undefined;

/** Each is chosen by its first letter. */
const ALPHABETS = [
  'abcdefghijklmnopqrstuvwxyz',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  'αβγδεζηθικλμνξοπρςστυφχψω',
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ',
  'абвгдежзиклмнопрстуфхцчшщыэюя',
  'АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЫЭЮЯ',
  'אבגדהוזחטיכלמנסעפצקרשת',
  'აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ',
  'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン',
  'イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス',
  'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん',
  'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす',
];

/** For `letter-value="traditional"`: the letters for 1 to 9, 10 to 90, 100 to 900, and so on. */
const LETTER_VALUES = [
  'αβγδεϛζηθικλμνξοπϟρστυφχψωϡ',
  'авгдеѕзиѳіклмнѯопчрстуфхѱѿц',
  'აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ',
];

function alphabetic(letters: string, value: number): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / letters.length)) {
    text = letters[(rest - 1) % letters.length] + text;
  }
  return text;
}

function additive(letters: string, value: number): string | undefined {
  let text = '';
  for (let rest = value, base = -1; rest > 0; rest = Math.floor(rest / 10), base += 9) {
    if (rest % 10 === 0) continue;
    if (base + (rest % 10) >= letters.length) return undefined;
    text = letters[base + (rest % 10)] + text;
  }
  return text;
}

function hebrew(value: number): string | undefined {
  if (value >= 1000) return undefined;
  const rest = additive('אבגדהוזחטיכלמנסעפצקרש', value % 400)!;
  // 15 and 16 are written 9 + 6 and 9 + 7.
  return 'ת'.repeat(value / 400) + rest.replace('יה', 'טו').replace('יו', 'טז');
}

const ROMAN_DIGITS = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];

/** `letters` stand for 1, 5, 10 and so on up to 1000. The bound is that of libxslt. */
function roman(letters: string, value: number): string | undefined {
  if (value > 5000) return undefined;
  let text = letters[6].repeat(value / 1000);
  for (let unit = 100, base = 4; base >= 0; unit /= 10, base -= 2) {
    const shape = ROMAN_DIGITS[Math.floor(value / unit) % 10];
    for (let i = 0; i < shape.length; i++) text += letters[base + shape.charCodeAt(i) - 48];
  }
  return text;
}

/** The numbering in letters that starts with this format token (XSLT 1.0 §7.7.1), if there is one. */
export function findNumeral(token: string, traditional: boolean): Numeral | undefined {
  if (token === 'i') return (value) => roman('ivxlcdm', value);
  if (token === 'I') return (value) => roman('IVXLCDM', value);
  if (traditional && token === 'א') return hebrew;
  const values = traditional ? LETTER_VALUES.find((letters) => letters[0] === token) : undefined;
  if (values !== undefined) return (value) => additive(values, value);
  const alphabet = ALPHABETS.find((letters) => letters[0] === token);
  return alphabet === undefined ? undefined : (value) => alphabetic(alphabet, value);
}
